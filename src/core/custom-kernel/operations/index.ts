import type { Operation } from '../operation.ts';
import { ARITHMETIC, TRIGONOMETRY } from './arithmetic.ts';
import { COLORS, NOISES } from './colors.ts';
import { INPUTS } from './inputs.ts';
import { RANGES } from './ranges.ts';
import { VECTORS } from './vectors.ts';

/** Every kind of maths node, under the heading that lists show it with. */
export const OPERATION_GROUPS = {
  Input: INPUTS,
  Arithmetic: ARITHMETIC,
  Trigonometry: TRIGONOMETRY,
  Range: RANGES,
  Vector: VECTORS,
  Colour: COLORS,
  Noise: NOISES,
} as const;

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.values(OPERATION_GROUPS).flatMap((group) => Object.entries(group)),
);
