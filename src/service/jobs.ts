import { ApiError, cancellation } from '../core/api/reply.ts';
import type { JobControls } from '../engine/job.ts';
import type { Host } from './host.ts';

/** Long work, which reports its progress and can be cancelled. */
export class Jobs {
  readonly #running = new Map<string, { controller: AbortController; done: Promise<unknown> }>();
  readonly #emit: Host['emit'];

  constructor(emit: Host['emit']) {
    this.#emit = emit;
  }

  async run<Value>(
    job: string,
    work: (controls: Required<JobControls>) => Promise<Value>,
  ): Promise<Value> {
    if (this.#running.has(job)) throw new ApiError('That job is already running.');
    const controller = new AbortController();
    const done = work({
      signal: controller.signal,
      onProgress: (fraction) => this.#emit({ name: 'job.progress', payload: { job, fraction } }),
    });
    this.#running.set(job, { controller, done });
    try {
      return await done;
    } catch (error) {
      throw controller.signal.aborted ? cancellation() : error;
    } finally {
      this.#running.delete(job);
    }
  }

  cancel(job: string): void {
    this.#running.get(job)?.controller.abort();
  }

  /** Resolves once every job has cleared up after itself. */
  async cancelAll(): Promise<void> {
    const running = [...this.#running.values()];
    for (const { controller } of running) controller.abort();
    await Promise.allSettled(running.map(({ done }) => done));
  }
}
