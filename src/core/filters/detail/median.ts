import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { gridStencil, medianOf, offsetsWithin } from '../../operations/stencil.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';
import { reach } from '../blur/blur-parameters.ts';

const LARGEST_EXACT = 3;

const replaceSpecks = defineKernel({
  name: 'median_replace',
  shader: 'detail/median.metal',
  inputs: { color: 'float4', middle: 'float4' },
  uniforms: { threshold: uniform.float, share: uniform.float },
  returns: 'float4',
});

/** A large square is cut into five blocks by five, and gets the median of their medians. */
function medianWithin(value: Value, radius: number): Value {
  if (radius <= LARGEST_EXACT) return medianOf(value, gridStencil(offsetsWithin(radius)));
  const side = (2 * radius + 1) / 5;
  const block = Math.ceil((side - 1) / 2);
  const middles = offsetsWithin(2).map((at) => Math.sign(at) * Math.round(Math.abs(at) * side));
  return medianOf(medianWithin(value, block), gridStencil(middles));
}

export const median = defineAdjustment({
  name: 'median',
  title: 'Median',
  category: 'blur',
  description: 'Removes specks, dust and hot pixels, and keeps edges sharp.',
  params: {
    radius: { ...reach('Radius', { usual: 1, slider: 20, most: 100 }), step: 1 },
    /** A pixel that is nearer than this to its median is left as it is. */
    threshold: number({ ...FRACTION, label: 'Threshold', default: 0, slider: [0, 0.5] }),
  },
  adjust: (image, { radius, threshold }) =>
    mapPicture(image, 'working', (color) => {
      const pixels = radius * scaleOf(image);
      const middle = medianWithin(color, Math.max(Math.round(pixels), 1));
      // A window smaller than a pixel of the preview changes it by about its area.
      const share = Math.min(pixels, 1) ** 2;
      if (threshold === 0 && share === 1) return middle;
      return replaceSpecks({ color, middle }, { threshold, share });
    }),
});
