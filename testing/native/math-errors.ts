import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { compile } from './build.ts';

const BOUNDS = {
  floor: 0,
  log2: 5e-7,
  exp2: 3e-7,
  pow: 3e-6,
  sinpi: 3e-7,
  cospi: 3e-7,
  atan2: 1e-6,
  power_1_3: 1e-6,
  power_12_5: 1e-6,
  power_5_12: 1e-6,
};

/** Builds native/cpu/msl/math-errors.cc by `command`, and runs it, under `emulator` if there is one. */
export async function expectStatedErrors(
  folder: string,
  command: readonly string[],
  emulator: readonly string[] = [],
): Promise<void> {
  const program = join(folder, 'math-errors');
  await compile([...command, '-O1', 'native/cpu/msl/math-errors.cc', '-o', program]);

  const [first = program, ...args] = [...emulator, program];
  const lines = execFileSync(first, args, { encoding: 'utf8' }).trim().split('\n');
  const errors = Object.fromEntries(lines.map((line) => line.split(' ')));
  for (const [name, bound] of Object.entries(BOUNDS)) {
    expect(Number(errors[name]), name).toBeLessThanOrEqual(bound);
  }
}
