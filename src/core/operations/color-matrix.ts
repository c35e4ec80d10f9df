import { IDENTITY, invert, nearlyEqual, type Matrix3 } from '../color/matrix.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { mapPicture, type Picture } from './picture.ts';

const colorMatrix = defineKernel({
  name: 'color_matrix',
  shader: 'core/color-matrix.metal',
  inputs: { color: 'float3' },
  uniforms: { rows: uniform.floats(9) },
  returns: 'float3',
});

/** The identity is left out, so that pixels which need no conversion stay exact. */
export function transformColor(color: Value, matrix: Matrix3): Value {
  if (nearlyEqual(matrix, IDENTITY, 1e-9)) return color;
  return colorMatrix({ color }, { rows: matrix.flat() });
}

/** Changes a picture's linear colour as it is in other primaries. */
export function inPrimaries(
  picture: Picture,
  toWorking: Matrix3,
  change: (color: Value) => Value,
): Picture {
  return mapPicture(picture, 'linear', (color) =>
    transformColor(change(transformColor(color, invert(toWorking))), toWorking),
  );
}
