import { z } from 'zod';
import type { OpenOutcome } from './files.ts';
import { takes } from './method.ts';

export const sampleMethods = {
  /** Draws the sample picture into the data folder, the first time, and opens that file. */
  'sample.open': takes(z.undefined()).returns<readonly OpenOutcome[]>(),
};
