import type { BackendStatus } from '../../core/backend-status.ts';
import type { Pass } from '../../core/plan/pass.ts';

export interface BoundPass<Memory> {
  readonly pass: Pass;
  /** One for each of the pass's inputs. */
  readonly inputs: readonly Memory[];
  readonly target: Memory;
}

/**
 * Runs passes. It makes no decisions and keeps no results: what to run, and what to keep in which
 * `Memory`, is settled before it is called. Only one run is under way at a time.
 */
export interface Backend<Memory = unknown> {
  readonly status: BackendStatus;
  allocate(byteLength: number): Memory;
  /** Memory for a result that will be downloaded into `bytes`. It may be those very bytes. */
  allocateFor(bytes: Uint8Array): Memory;
  /** `bytes` must not change until the memory is released. */
  upload(bytes: Uint8Array): Memory;
  /** Copies the start of the memory, between runs. */
  download(memory: Memory, into: Uint8Array): void;
  release(memory: Memory): void;
  /** Runs passes in order, off the JavaScript thread. Resolves to the milliseconds that they took. */
  run(label: string, passes: readonly BoundPass<Memory>[]): Promise<number>;
  /** Records the runs that `work` makes as an Xcode `.gputrace`. Only Metal has it. */
  readonly traceTo?:
    (<Result>(path: string, work: () => Promise<Result>) => Promise<Result>) | undefined;
}
