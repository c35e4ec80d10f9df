import type { BackendStatus } from '../../core/backend-status.ts';
import type { Pass } from '../../core/plan/pass.ts';

export interface BoundPass<Memory> {
  readonly pass: Pass;
  /** One for each of the pass's inputs. */
  readonly inputs: readonly Memory[];
  readonly target: Memory;
}

/** Makes passes ready to run, off the JavaScript thread. */
export interface Compiler {
  isReady(passes: readonly Pass[]): boolean;
  /** `ahead` of need, a few compile at a time. It never fails: a run of the pass says why not. */
  compile(passes: readonly Pass[], when: 'now' | 'ahead'): Promise<void>;
}

/**
 * Runs passes. It makes no decisions and keeps no results: what to run, and what to keep in which
 * `Memory`, is settled before it is called. Only one run is under way at a time.
 */
export interface Backend<Memory = unknown> {
  readonly status: BackendStatus;
  /** Absent where every pass can run at once. */
  readonly compiler?: Compiler | undefined;
  allocate(byteLength: number): Memory;
  /** The caller's own bytes as memory, where passes can write them. It needs no release. */
  inPlace?(bytes: Uint8Array): Memory | undefined;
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
