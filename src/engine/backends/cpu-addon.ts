import { createRequire } from 'node:module';
import { messageOf, TintypeError } from '../../core/errors.ts';

// The shapes that native/cpu/addon.cc reads.

export interface AddonBuffer {
  readonly bytes: Uint8Array;
  /** An index into `BUFFER_FORMATS`. */
  readonly format: number;
  readonly layout: Int32Array;
}

export interface AddonProgram {
  /** Five words each: an index into `opcodes`, the register that it writes, and three operands. */
  readonly instructions: Int32Array;
  /** The register that holds each channel of the result. */
  readonly results: Int32Array;
}

export interface AddonStep {
  /** The name of a kernel of the build, or a program to evaluate. */
  readonly kernel: string | AddonProgram;
  readonly channels: number;
  /** An earlier step's index, or the complement of an input's. */
  readonly args: Int32Array;
  readonly uniforms: Int32Array;
}

export interface AddonPass {
  readonly inputs: readonly AddonBuffer[];
  readonly steps: readonly AddonStep[];
  readonly target: AddonBuffer;
}

export interface CpuAddon {
  /** Those that this processor has, fastest first. */
  readonly instructionSets: readonly [string, ...string[]];
  readonly threads: number;
  /** The names of the instructions that a program may hold. */
  readonly opcodes: readonly string[];
  run(
    passes: readonly AddonPass[],
    options: { readonly instructionSet: string; readonly asWritten: boolean },
  ): Promise<number>;
}

export function loadCpuAddon(): CpuAddon {
  try {
    return createRequire(import.meta.url)('../../../build/Release/tintype_cpu.node') as CpuAddon;
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    throw new TintypeError(`The native engine did not load (${reason}): run "npm run build".`, {
      cause: error,
    });
  }
}
