import { longEdgeOf, type Size } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { gaussian } from './gaussian.ts';
import { linear, type Picture } from './picture.ts';
import { resample } from './resample.ts';

/** The long edge of the copy that surfaces are found on, whatever the zoom. */
export const SURFACE_EDGE = 320;

// Sigmas, as shares of the long edge: of a surface, and of the window that a line is fitted in.
const REACH = 0.06;
const WINDOW = 0.004;

const stage = { shader: 'core/surfaces.metal', uniforms: {} } as const;

const toneOf = defineKernel({
  ...stage,
  name: 'surface_tone',
  inputs: { color: 'float4' },
  returns: 'float2',
});

const binsOf = defineKernel({
  ...stage,
  name: 'surface_bins',
  inputs: { tone: 'float2' },
  uniforms: { first: uniform.float },
  returns: 'float4',
});

const momentsOf = defineKernel({
  ...stage,
  name: 'surface_moments',
  inputs: {
    tone: 'float2',
    darkest: 'float4',
    dark: 'float4',
    light: 'float4',
    lightest: 'float4',
  },
  returns: 'float4',
});

const fitOf = defineKernel({
  ...stage,
  name: 'surface_fit',
  inputs: { moments: 'float4', tone: 'float2' },
  returns: 'float3',
});

const lineOf = defineKernel({
  ...stage,
  name: 'surface_line',
  inputs: { fit: 'float3' },
  returns: 'float2',
});

/**
 * At each pixel of `grid`, the slope and offset that take its brightness to that of the surface it
 * belongs to, both in stops. `guide` is the picture at `SURFACE_EDGE`.
 */
export function surfaceLines(guide: Picture, grid: Size): Value {
  const { extent } = guide.value;
  const blurred = (value: Value, share: number): Value =>
    gaussian(value, share * longEdgeOf(extent));
  const tone = toneOf({ color: linear(guide) }, {});
  const bins = (first: number): Value =>
    blurred(binsOf({ tone }, { first }, { channels: 4 }), REACH);
  const around = { darkest: bins(0), dark: bins(4), light: bins(8), lightest: bins(12) };
  const moments = blurred(momentsOf({ tone, ...around }, {}, { channels: 4 }), WINDOW);
  const fit = fitOf({ moments, tone: blurred(tone, WINDOW) }, {}, { channels: 3 });
  const lines = lineOf({ fit: blurred(fit, WINDOW) }, {});
  // Across first, while there are few rows: that is the slower way to stretch.
  return resample(resample(lines, { width: grid.width, height: extent.height }), grid);
}
