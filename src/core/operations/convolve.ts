import { grow } from '../geometry.ts';
import { table } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, type Value } from '../kernels/value.ts';

const signature = {
  shader: 'core/convolve.metal',
  inputs: { pixel: 'pixel', image: 'Image', weights: 'Table' },
  uniforms: { radius: uniform.integer(0, 32) },
  returns: 'float4',
  tuned: true,
} as const;
const convolveAcross = defineKernel({ ...signature, name: 'convolve_across' });
const convolveDown = defineKernel({ ...signature, name: 'convolve_down' });

/**
 * A symmetric, separable filter. `taps` runs from the centre outwards. `margin` extends the result
 * beyond the input, for a reader that needs what the filter gives out there.
 */
export function convolve(value: Value, taps: readonly number[], margin: number = 0): Value {
  const radius = taps.length - 1;
  const weights = table('Filter taps', taps);
  const across = convolveAcross(
    { image: around(value, radius, 0), weights },
    { radius },
    { extent: grow(value.extent, margin, 0) },
  );
  return convolveDown(
    { image: around(across, 0, radius), weights },
    { radius },
    { extent: grow(value.extent, margin) },
  );
}
