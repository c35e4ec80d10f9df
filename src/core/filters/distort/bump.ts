import { inPixels, type Point } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Warp } from '../../operations/distort.ts';
import { number } from '../parameter.ts';
import { CENTER, defineDistortion, radius, withinDisc } from './define-distortion.ts';

const kernel = defineKernel({
  name: 'bump',
  shader: 'distort/bump.metal',
  inputs: { at: 'float2' },
  uniforms: { center: uniform.point, radius: uniform.float, scale: uniform.float },
  returns: 'float2',
});

/** The centre is magnified by 1 / (1 - scale). */
export const BUMP_SCALE = number({
  label: 'Scale',
  default: 0.5,
  neutral: 0,
  range: [-1, 1],
  step: 0.01,
});

export function bumpAt(center: Point, length: number, scale: number): Warp {
  return {
    source: (at) => kernel({ at }, { center, radius: length, scale }),
    reach: withinDisc(center, length),
  };
}

export const bump = defineDistortion({
  name: 'bump',
  title: 'Bump',
  description: 'Swells the picture round a point, or with a negative scale pinches it.',
  params: { center: CENTER, radius: radius(600), scale: BUMP_SCALE },
  warpOf: (size, values) => bumpAt(inPixels(values.center, size), values.radius, values.scale),
});
