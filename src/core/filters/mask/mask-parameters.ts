import type { Point } from '../../geometry.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { pixelSizeOf } from '../../operations/picture.ts';
import type { Picture } from '../../operations/picture.ts';
import { boolean, number } from '../parameter.ts';

export const INVERT = boolean({ label: 'Invert', default: false });

export const SHARE = { range: [0, 1], step: 0.01, unit: 'fraction' } as const;

export const DISTANCE = { slider: [0, 5000], range: [0, 100_000], step: 1, unit: 'px' } as const;

export const ANGLE = number({
  label: 'Angle',
  default: 0,
  slider: [-180, 180],
  range: [-360, 360],
  step: 1,
  unit: 'degrees',
});

/** The uniforms that let a kernel work in pixels of the full-size picture. */
export const GRID = { size: uniform.point, pixelSize: uniform.point };

export function gridOf(canvas: Picture): Record<keyof typeof GRID, Point> {
  return { size: [canvas.size.width, canvas.size.height], pixelSize: pixelSizeOf(canvas) };
}
