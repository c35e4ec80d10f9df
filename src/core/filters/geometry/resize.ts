import { stretching } from '../../affine.ts';
import { TintypeError } from '../../errors.ts';
import { longEdgeOf, scaledSize, type Size } from '../../geometry.ts';
import { stretch } from '../../operations/resample.ts';
import { choice, number, type ValuesOf } from '../parameter.ts';
import { defineGeometry } from './define-geometry.ts';

export const MAX_ENLARGED_SIDE = 65_535;

// 0 leaves a side to follow from the others. There is no unit, since presets scale lengths in `px`
// to the photo, and a size that was asked for must stay as it is.
const side = { neutral: 0, slider: [0, 8192], range: [0, MAX_ENLARGED_SIDE], step: 1 } as const;

const params = {
  width: number({ ...side, label: 'Width' }),
  height: number({ ...side, label: 'Height' }),
  longEdge: number({ ...side, label: 'Long edge' }),
  percent: number({ label: 'Percent', neutral: 100, slider: [1, 200], range: [1, 1000], step: 1 }),
  /** With both a width and a height: exactly that size, or the picture's shape within it. */
  fit: choice('Fit', ['stretch', 'inside']),
};

function sizeFor(input: Size, values: ValuesOf<typeof params>): Size {
  const { width, height, longEdge, percent, fit } = values;
  if (width > 0 && height > 0 && fit === 'stretch') return scaledSize({ width, height }, 1);
  const limits = [width / input.width, height / input.height, longEdge / longEdgeOf(input)];
  const given = limits.filter((limit) => limit > 0);
  return scaledSize(input, given.length > 0 ? Math.min(...given) : percent / 100);
}

export const resize = defineGeometry({
  name: 'resize',
  title: 'Resize',
  description:
    'Scales the picture to a width, a height or a long edge in pixels, or failing those by a percentage.',
  params,
  place(input, values) {
    const size = sizeFor(input, values);
    return { size, map: stretching(input, size) };
  },
  draw(image, { size, map: [across, , , down] }, { scale, inputAt }) {
    if (longEdgeOf(size) > Math.max(MAX_ENLARGED_SIDE, longEdgeOf(image.size))) {
      throw new TintypeError(
        `Resize cannot make a picture of ${size.width} × ${size.height}, as no side may pass ${MAX_ENLARGED_SIDE} pixels.`,
      );
    }
    // A preview needs as many pixels as it shows. The full size is made from all that there are.
    const input = scale < 1 ? inputAt('image', scale * Math.max(across, down)) : undefined;
    return stretch(input ?? image, size, scaledSize(size, scale));
  },
});
