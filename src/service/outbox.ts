import type { ApiEvent, EventName } from '../core/api/index.ts';

type Listener = (event: ApiEvent) => void;

/** A later page knows nothing of this one's jobs, and reads what is stored for itself. */
const TRANSIENT_EVENTS: ReadonlySet<EventName> = new Set([
  'job.progress',
  'edits.changed',
  'session.changed',
]);

/** Sends events to the pages that are listening, and holds them while there is none. */
export class Outbox {
  readonly #listeners = new Set<Listener>();
  readonly #held: ApiEvent[] = [];

  emit(event: ApiEvent): void {
    if (this.#listeners.size === 0 && !TRANSIENT_EVENTS.has(event.name)) this.#held.push(event);
    for (const listener of this.#listeners) listener(event);
  }

  /** Returns a function that stops listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    for (const event of this.#held.splice(0)) listener(event);
    return () => void this.#listeners.delete(listener);
  }
}
