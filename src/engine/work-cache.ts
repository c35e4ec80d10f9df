import type { JobControls } from '../job.ts';

interface Running<Result> {
  readonly result: Promise<Result>;
  readonly controller: AbortController;
  readonly waiters: Set<JobControls>;
}

/**
 * Results of long work by key, within a budget. Callers that want the same one share the work, each
 * hearing its progress, and it stops once the last of them has cancelled.
 */
export class SharedWork<Result> {
  readonly #weigh: (result: Result) => number;
  readonly #budget: number;
  /** Least recently used first. */
  readonly #done = new Map<string, Result>();
  readonly #running = new Map<string, Running<Result>>();

  constructor(weigh: (result: Result) => number, budget: number) {
    this.#weigh = weigh;
    this.#budget = budget;
  }

  ready(key: string): Result | undefined {
    const result = this.#done.get(key);
    if (result !== undefined) this.#keep(key, result);
    return result;
  }

  async get(
    key: string,
    work: (controls: JobControls) => Promise<Result>,
    { signal, onProgress }: JobControls,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const ready = this.ready(key);
    if (ready !== undefined) return ready;

    const running = this.#running.get(key) ?? this.#start(key, work);
    const waiter = { onProgress };
    running.waiters.add(waiter);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        running.waiters.delete(waiter);
        if (running.waiters.size > 0) return reject(signal?.reason);
        // The last to leave waits until the work has cleared up after itself.
        this.#running.delete(key);
        running.controller.abort(signal?.reason);
      };
      signal?.addEventListener('abort', leave);
      void running.result
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', leave));
    });
  }

  clear(): void {
    this.#done.clear();
  }

  #start(key: string, work: (controls: JobControls) => Promise<Result>): Running<Result> {
    const controller = new AbortController();
    const { signal } = controller;
    const waiters = new Set<JobControls>();
    const onProgress = (fraction: number): void => {
      for (const waiter of waiters) waiter.onProgress?.(fraction);
    };
    const result = work({ signal, onProgress })
      .then((made) => this.#keep(key, made))
      .finally(() => signal.aborted || this.#running.delete(key));
    const running = { result, controller, waiters };
    this.#running.set(key, running);
    return running;
  }

  /** The newest stays, whatever it weighs. */
  #keep(key: string, result: Result): Result {
    this.#done.delete(key);
    this.#done.set(key, result);
    let weight = [...this.#done.values()].reduce((sum, each) => sum + this.#weigh(each), 0);
    for (const [oldest, each] of this.#done) {
      if (weight <= this.#budget || oldest === key) break;
      this.#done.delete(oldest);
      weight -= this.#weigh(each);
    }
    return result;
  }
}
