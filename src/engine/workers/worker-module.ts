import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { TintypeError, messageOf } from '../../core/errors.ts';
import type { Call, Reply } from './thread.ts';

type ArgumentsOf<Export> = Export extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<Export> = Export extends (...args: never) => infer Result ? Awaited<Result> : never;

export interface CallOptions {
  /** Buffers among the arguments that are moved to the thread, not copied. */
  readonly transfer?: readonly ArrayBuffer[];
  /** Ends the thread at once. The next call starts another. */
  readonly signal?: AbortSignal | undefined;
}

/** `.ts` when run from the sources, and `.js` when built. */
const EXTENSION = extname(import.meta.url);

/**
 * A module whose functions run on a thread of their own, one call at a time. The thread starts at
 * the first call and ends when idle, since nothing else gives WebAssembly's memory back, so the
 * module must keep nothing between calls that it cannot make again. Typed arrays in a result are
 * moved, not copied.
 *
 *     const codec = new WorkerModule<typeof import('./codec.ts')>('./codec', import.meta.url);
 *     const pixels = await codec.call('decode', [path]);
 */
export class WorkerModule<Module> {
  readonly #url: string;
  readonly #idleMilliseconds: number;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #lastCall: Promise<unknown> = Promise.resolve();

  /** `path` has no extension, and is relative to `base`. */
  constructor(path: string, base: string, idleMilliseconds = 2000) {
    this.#url = new URL(path + EXTENSION, base).href;
    this.#idleMilliseconds = idleMilliseconds;
  }

  call<Name extends keyof Module & string>(
    name: Name,
    args: ArgumentsOf<Module[Name]>,
    options: CallOptions = {},
  ): Promise<ResultOf<Module[Name]>> {
    const result = this.#lastCall.then(() => this.#send({ name, args }, options));
    this.#lastCall = result.then(
      () => undefined,
      () => undefined,
    );
    return result as Promise<ResultOf<Module[Name]>>;
  }

  async #send(call: Call, { transfer = [], signal }: CallOptions): Promise<unknown> {
    signal?.throwIfAborted();
    clearTimeout(this.#idleTimer);
    const worker = (this.#worker ??= this.#start());
    worker.ref();
    try {
      worker.postMessage(call, transfer);
      const [reply] = (await once(worker, 'message', { signal })) as [Reply];
      if ('error' in reply) {
        throw reply.isForUser ? new TintypeError(messageOf(reply.error)) : reply.error;
      }
      worker.unref();
      this.#idleTimer = setTimeout(() => this.#stop(), this.#idleMilliseconds).unref();
      return reply.value;
    } catch (error) {
      // A WebAssembly module that has thrown may have left its memory in any state.
      this.#stop();
      signal?.throwIfAborted();
      throw error;
    }
  }

  #start(): Worker {
    const worker = startThread(this.#url);
    // Between calls nothing else listens, and an error with no listener would end the process.
    worker.on('error', () => this.#worker === worker && this.#stop());
    // A thread that quits would leave its call unanswered, and every later one waiting behind it.
    worker.on('exit', () => worker.emit('error', new Error('The thread ended unasked.')));
    return worker;
  }

  #stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }
}

function startThread(moduleUrl: string): Worker {
  const entry = new URL(`thread${EXTENSION}`, import.meta.url);
  const options = { workerData: moduleUrl, execArgv: [] };
  if (EXTENSION === '.js') return new Worker(entry, options);
  // A thread does not inherit the loader that lets its parent read TypeScript.
  const [loader, module] = [import.meta.resolve('tsx/esm/api'), entry].map((url) =>
    JSON.stringify(url),
  );
  const script = `import(${loader}).then((tsx) => (tsx.register(), import(${module})));`;
  return new Worker(script, { ...options, eval: true });
}
