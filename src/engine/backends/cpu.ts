import { cpus } from 'node:os';
import type { BackendStatus } from '../../core/backend-status.ts';
import { BUFFER_FORMATS, layoutWords, type Layout } from '../../core/kernels/layout.ts';
import type { Program } from '../../core/kernels/program.ts';
import type { Backend, BoundPass } from '../render/backend.ts';
import { loadCpuAddon, type AddonBuffer, type AddonPass, type AddonProgram } from './cpu-addon.ts';

export interface CpuOptions {
  /** The fastest that the processor has by default. */
  readonly instructionSet?: string;
  /** Runs every shader as it is written, in place of any hand-tuned version. */
  readonly asWritten?: boolean;
}

/** The shaders, compiled as C++. Its memory is JavaScript's own, so nothing is copied in or out. */
export class CpuBackend implements Backend<Uint8Array> {
  readonly status: BackendStatus;
  readonly #addon = loadCpuAddon();
  readonly #options: Required<CpuOptions>;

  constructor({ instructionSet, asWritten = false }: CpuOptions = {}) {
    this.#options = { instructionSet: instructionSet ?? this.#addon.instructionSets[0], asWritten };
    const processor = cpus()[0]?.model.trim() ?? process.arch;
    const details = `${this.#addon.threads} threads, ${this.#options.instructionSet}`;
    this.status = { name: 'cpu', device: `${processor} (${details})` };
  }

  allocate(byteLength: number): Uint8Array {
    return new Uint8Array(byteLength);
  }

  inPlace(bytes: Uint8Array): Uint8Array {
    return bytes;
  }

  upload(bytes: Uint8Array): Uint8Array {
    return bytes;
  }

  download(memory: Uint8Array, into: Uint8Array): void {
    into.set(memory.subarray(0, into.length));
  }

  release(): void {
    // The garbage collector frees it.
  }

  async run(_label: string, passes: readonly BoundPass<Uint8Array>[]): Promise<number> {
    return this.#addon.run(passes.map(toAddonPass), this.#options);
  }
}

export function toAddonPass({ pass, inputs, target }: BoundPass<Uint8Array>): AddonPass {
  return {
    inputs: pass.inputs.map(({ layout }, index) => toAddonBuffer(layout, inputs[index])),
    steps: pass.steps.map(({ kernel, channels, args, uniforms }) => ({
      kernel: kernel.built ? toAddonProgram(kernel.built.program) : kernel.name,
      channels,
      args: Int32Array.from(args, (arg) => ('step' in arg ? arg.step : ~arg.input)),
      uniforms,
    })),
    target: toAddonBuffer(pass.target.layout, target),
  };
}

function toAddonProgram({ instructions, results }: Program): AddonProgram {
  const { opcodes } = loadCpuAddon();
  const words = instructions.flatMap(({ name, target, operands: [a = 0, b = 0, c = 0] }) => [
    opcodes.indexOf(name),
    target,
    a,
    b,
    c,
  ]);
  return { instructions: Int32Array.from(words), results: Int32Array.from(results) };
}

function toAddonBuffer(layout: Layout, bytes: Uint8Array = new Uint8Array()): AddonBuffer {
  const format = BUFFER_FORMATS.indexOf(layout.format);
  return { bytes, format, layout: Int32Array.from(layoutWords(layout)) };
}
