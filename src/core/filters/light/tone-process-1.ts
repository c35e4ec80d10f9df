// Highlights and shadows as old edits have them.

import { longEdgeOf, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { linear, type Picture } from '../../operations/picture.ts';
import { resample } from '../../operations/resample.ts';

/** The long edge of the copy that surfaces are found on, whatever the zoom. */
export const GUIDE_EDGE = 256;

/** The size of a neighbourhood, as a share of the long edge. */
const SIGMA = 0.0125;

const shader = 'light/tone-process-1.metal';
const stage = { shader, inputs: { from: 'float3' }, returns: 'float3' } as const;

const momentsOf = defineKernel({ ...stage, name: 'tone_moments', inputs: { from: 'float4' } });
const fitOf = defineKernel({ ...stage, name: 'tone_fit' });
const lineOf = defineKernel({ ...stage, name: 'tone_line', returns: 'float2' });

export const moveSurfaces = defineKernel({
  name: 'tone_surfaces',
  shader,
  inputs: { color: 'float3', line: 'float2' },
  uniforms: { highlights: uniform.float, shadows: uniform.float },
  returns: 'float3',
});

/** The guided filter's line at each pixel of `grid`. */
export function surfaceLines(guide: Picture, grid: Size): Value {
  const { extent } = guide.value;
  const sigma = SIGMA * longEdgeOf(extent);
  const moments = gaussian(momentsOf({ from: linear(guide) }, {}, { channels: 3 }), sigma);
  const lines = lineOf({ from: gaussian(fitOf({ from: moments }, {}), sigma) }, {});
  // Across first, while there are few rows: that is the slower way to stretch.
  return resample(resample(lines, { width: grid.width, height: extent.height }), grid);
}
