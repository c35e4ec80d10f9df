import type { Value } from '../kernels/value.ts';
import { convolve } from './convolve.ts';
import { flatMask } from './fill.ts';
import { variableBox } from './variable-box.ts';

/** Beyond this radius a summed-area table is quicker than adding the pixels up. */
const MAX_DIRECT_RADIUS = 32;

/** The mean of the square that reaches `radius` each way. A fraction takes in part of the next pixel. */
export function box(value: Value, radius: number): Value {
  if (radius > MAX_DIRECT_RADIUS)
    return variableBox(value, flatMask(value.extent, 1, 1).value, radius);
  const shares = Array.from({ length: Math.ceil(radius) + 1 }, (_, offset) =>
    Math.min(radius + 1 - offset, 1),
  );
  return convolve(
    value,
    shares.map((share) => share / (2 * radius + 1)),
  );
}
