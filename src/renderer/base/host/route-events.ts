import type { ApiEvent, EventName, Events } from '../../../core/api/index.ts';
import type { Transport } from '../../../core/api/transport.ts';

/** Returns a function that stops listening. */
export type Subscribe = <Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
) => () => void;

/** Events wait for a listener, since some arrive before the interface is up. Progress does not. */
export function routeEvents(transport: Transport<File>): Subscribe {
  const listeners = new Set<{ name: EventName; notify(payload: unknown): void }>();
  const unheard: ApiEvent[] = [];

  function deliver(event: ApiEvent): void {
    const interested = [...listeners].filter(({ name }) => name === event.name);
    if (interested.length === 0 && event.name !== 'job.progress') unheard.push(event);
    for (const { notify } of interested) notify(event.payload);
  }

  transport.listen(deliver);
  return (name, notify) => {
    const listener = { name, notify };
    listeners.add(listener);
    unheard.splice(0).forEach(deliver);
    return () => void listeners.delete(listener);
  };
}
