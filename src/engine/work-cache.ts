import { LRUCache } from 'lru-cache';
import type { JobControls } from './job.ts';

interface Running {
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  readonly waiters: Set<JobControls>;
}

/** A result counts for at most this share of the budget, so that the largest leaves room for small ones. */
const MAX_SHARE = 0.9;

/**
 * Results of long work by key, within a budget of bytes. Callers that want the same one share the
 * work, each hearing its progress, and it stops once the last of them has cancelled.
 */
export class WorkCache {
  readonly #done: LRUCache<string, { readonly result: unknown }>;
  readonly #running = new Map<string, Running>();

  constructor(budget: number) {
    this.#done = new LRUCache({
      maxSize: budget,
      sizeCalculation: (entry, key) =>
        Math.ceil(Math.min(key.length + bytesIn(entry.result), MAX_SHARE * budget)),
    });
  }

  ready<Result>(key: string): { readonly result: Result } | undefined {
    return this.#done.get(key) as { result: Result } | undefined;
  }

  async get<Result>(
    key: string,
    work: (controls: JobControls) => Promise<Result>,
    { signal, onProgress }: JobControls = {},
  ): Promise<Result> {
    signal?.throwIfAborted();
    const ready = this.ready<Result>(key);
    if (ready) return ready.result;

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
      void (running.result as Promise<Result>)
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', leave));
    });
  }

  /** Drops the results whose keys start so: all of them by default. */
  forget(start = ''): void {
    for (const key of Array.from(this.#done.keys()))
      if (key.startsWith(start)) this.#done.delete(key);
  }

  #start(key: string, work: (controls: JobControls) => Promise<unknown>): Running {
    const controller = new AbortController();
    const { signal } = controller;
    const waiters = new Set<JobControls>();
    const onProgress = (fraction: number): void => {
      for (const waiter of waiters) waiter.onProgress?.(fraction);
    };
    const result = work({ signal, onProgress })
      .then((made) => (this.#done.set(key, { result: made }), made))
      .finally(() => signal.aborted || this.#running.delete(key));
    const running = { result, controller, waiters };
    this.#running.set(key, running);
    return running;
  }
}

/** Roughly, for plain data. */
function bytesIn(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((sum: number, each) => sum + bytesIn(each), 8);
}
