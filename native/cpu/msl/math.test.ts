import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const scratch = useScratchFolder();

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

it('holds each polynomial to its stated error', () => {
  const program = scratch('math-errors');
  const flags = ['-std=c++20', '-O1', '-I../../../shaders', 'math-errors.cc', '-o', program];
  execFileSync('c++', flags, { cwd: import.meta.dirname });

  const lines = execFileSync(program, { encoding: 'utf8' }).trim().split('\n');
  const errors = Object.fromEntries(lines.map((line) => line.split(' ')));
  for (const [name, bound] of Object.entries(BOUNDS)) {
    expect(Number(errors[name]), name).toBeLessThanOrEqual(bound);
  }
});
