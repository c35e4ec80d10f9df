import { IDENTITY, nearlyEqual, type Matrix3 } from '../color/matrix.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';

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
