// Lookup tables in double precision, sharing nothing with the shaders or with src/core/lut.

import type { Formula } from '../color-checks.ts';

/** A `.cube` file that samples `formula` from 0 to 1. `more` goes between the size and the rows. */
export function cubeText(size: number, formula: Formula, more = ''): string {
  const rows = Array.from({ length: size ** 3 }, (_, index) => {
    const along = (axis: number): number => (Math.floor(index / size ** axis) % size) / (size - 1);
    return formula([along(0), along(1), along(2)]).join(' ');
  });
  return [`LUT_3D_SIZE ${size}`, more, ...rows, ''].join('\n');
}

/** Tetrahedral interpolation among a cube's rows: steps along the axes in order of their fractions. */
export function lookUp(rows: readonly (readonly number[])[], color: readonly number[]): number[] {
  const size = Math.round(Math.cbrt(rows.length));
  const axes = color.map((value, axis) => {
    const cell = Math.min(Math.floor(value * (size - 1)), size - 2);
    return { cell, fraction: value * (size - 1) - cell, stride: size ** axis };
  });
  let index = axes.reduce((sum, { cell, stride }) => sum + cell * stride, 0);
  let result = [...rows[index]!];
  for (const { fraction, stride } of axes.sort((a, b) => b.fraction - a.fraction)) {
    const [from, to] = [rows[index]!, rows[index + stride]!];
    result = result.map((value, at) => value + fraction * (to[at]! - from[at]!));
    index += stride;
  }
  return result;
}
