/** The first registers are the four channels of each of a program's arguments. */
export const ARGUMENT_REGISTERS = 12;

/** One of those in `native/cpu/instructions.h`. */
export interface Instruction {
  readonly name: string;
  /** The register that it writes. */
  readonly target: number;
  readonly operands: readonly number[];
}

/** A kernel as the CPU evaluates it: one scalar operation after another, with no jumps. */
export interface Program {
  readonly instructions: readonly Instruction[];
  /** The register that holds each channel of the result. */
  readonly results: readonly number[];
}
