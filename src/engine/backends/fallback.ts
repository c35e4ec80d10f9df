import type { BackendStatus } from '../../core/backend-status.ts';
import type { Backend, BoundPass } from '../render/backend.ts';
import { MetalFailure } from './metal-failure.ts';

/** Memory that is given a place when a pass first needs it, and can move to the CPU. */
interface Movable<Memory> {
  readonly byteLength: number;
  /** An upload's own bytes, which stay as they are. */
  readonly uploaded?: Uint8Array;
  onGpu?: Memory | undefined;
  onCpu?: Uint8Array | undefined;
}

/** Metal until it first fails, and the CPU from then on, starting with the run that failed. */
export class FallbackBackend<Memory> implements Backend<Movable<Memory>> {
  readonly #gpu: Backend<Memory>;
  readonly #cpu: Backend<Uint8Array>;
  readonly #onFailure: (reason: string) => void;
  #fallbackReason: string | undefined;

  constructor(gpu: Backend<Memory>, cpu: Backend<Uint8Array>, onFailure: (reason: string) => void) {
    this.#gpu = gpu;
    this.#cpu = cpu;
    this.#onFailure = onFailure;
  }

  get status(): BackendStatus {
    const fallbackReason = this.#fallbackReason;
    return fallbackReason ? { ...this.#cpu.status, fallbackReason } : this.#gpu.status;
  }

  get compiler(): Backend['compiler'] {
    return this.#fallbackReason ? undefined : this.#gpu.compiler;
  }

  get traceTo(): Backend['traceTo'] {
    return this.#fallbackReason ? undefined : this.#gpu.traceTo?.bind(this.#gpu);
  }

  allocate(byteLength: number): Movable<Memory> {
    return { byteLength };
  }

  inPlace(bytes: Uint8Array): Movable<Memory> | undefined {
    return this.#fallbackReason ? { byteLength: bytes.length, onCpu: bytes } : undefined;
  }

  upload(bytes: Uint8Array): Movable<Memory> {
    return { byteLength: bytes.length, uploaded: bytes };
  }

  download(memory: Movable<Memory>, into: Uint8Array): void {
    if (memory.onGpu) this.#gpu.download(memory.onGpu, into);
    else this.#cpu.download(this.#onCpu(memory), into);
  }

  release(memory: Movable<Memory>): void {
    if (memory.onGpu) this.#gpu.release(memory.onGpu);
    memory.onGpu = undefined;
  }

  async run(label: string, passes: readonly BoundPass<Movable<Memory>>[]): Promise<number> {
    if (!this.#fallbackReason) {
      const saved = overwrittenInputsOf(passes).map((at) => [at, this.#copyOf(at)] as const);
      try {
        return await this.#gpu.run(
          label,
          placed(passes, (memory) => this.#onGpu(memory)),
        );
      } catch (error) {
        if (!(error instanceof MetalFailure)) throw error;
        for (const [memory, bytes] of saved) memory.onCpu = bytes;
        this.#fallbackReason = error.message;
        this.#onFailure(error.message);
      }
    }
    return this.#cpu.run(
      label,
      placed(passes, (memory) => this.#onCpu(memory)),
    );
  }

  #onGpu(memory: Movable<Memory>): Memory {
    const { uploaded, byteLength } = memory;
    memory.onGpu ??= uploaded ? this.#gpu.upload(uploaded) : this.#gpu.allocate(byteLength);
    return memory.onGpu;
  }

  /** The processor can still read Metal's buffers, so cached results come along. */
  #onCpu(memory: Movable<Memory>): Uint8Array {
    memory.onCpu ??= memory.uploaded ?? this.#copyOf(memory);
    this.release(memory);
    return memory.onCpu;
  }

  #copyOf({ byteLength, onGpu }: Movable<Memory>): Uint8Array {
    const bytes = this.#cpu.allocate(byteLength);
    if (onGpu) this.#gpu.download(onGpu, bytes);
    return bytes;
  }
}

function placed<From, To>(
  passes: readonly BoundPass<From>[],
  place: (memory: From) => To,
): BoundPass<To>[] {
  return passes.map(({ pass, inputs, target }) => ({
    pass,
    inputs: inputs.map(place),
    target: place(target),
  }));
}

/**
 * What a run starts from and then writes over, which it could not be redone without. That happens
 * only when the cache is too small for one frame.
 */
function overwrittenInputsOf<Memory>(passes: readonly BoundPass<Memory>[]): Memory[] {
  const written = new Set<Memory>();
  const readFirst = new Set<Memory>();
  for (const { inputs, target } of passes) {
    for (const input of inputs) if (!written.has(input)) readFirst.add(input);
    written.add(target);
  }
  return [...readFirst].filter((memory) => written.has(memory));
}
