import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { distort, within } from '../../operations/distort.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { encoded, pixelSizeOf, scaleOf } from '../../operations/picture.ts';
import { fitOnto } from '../combine/fit.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice, number } from '../parameter.ts';

const shader = 'distort/displace.metal';
const BY = choice('Driven by', ['brightness', 'red-and-green']);

const shares = defineKernel({
  name: 'displace_shares',
  shader,
  inputs: { color: 'float4' },
  uniforms: { by: BY },
  returns: 'float2',
});

const displaced = defineKernel({
  name: 'displace',
  shader,
  inputs: { at: 'float2', shares: 'Image' },
  uniforms: { amount: uniform.point, pixelSize: uniform.point },
  returns: 'float2',
});

const amount = {
  default: 50,
  neutral: 0,
  slider: [-300, 300],
  range: [-10_000, 10_000],
  step: 1,
  unit: 'px',
} as const;

export const displace = defineFilter({
  name: 'displace',
  title: 'Displace',
  category: 'distort',
  description:
    'Shifts pixels by a map, or else by the picture itself: white one way, black the other, mid-grey not at all.',
  inputs: {
    image: { type: 'image' },
    map: { type: 'image', optional: true },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: {
    horizontal: number({ ...amount, label: 'Horizontal' }),
    vertical: number({ ...amount, label: 'Vertical' }),
    by: BY,
    /** The sigma of a blur of the map, which also smooths the steps of one with 8 bits. */
    softness: number({
      label: 'Softness',
      default: 8,
      slider: [0, 100],
      range: [0, 500],
      step: 0.1,
      unit: 'px',
    }),
    opacity: OPACITY,
  },
  build({ image, map, mask }, { horizontal, vertical, by, softness, opacity }, context) {
    const color = encoded(map ? fitOnto(image, map, 'stretch', context, 'map') : image);
    const guide = {
      ...image,
      value: gaussian(shares({ color }, { by }), softness * scaleOf(image)),
    };
    const uniforms = { amount: [horizontal, vertical], pixelSize: pixelSizeOf(image) } as const;
    const moved = distort(image, {
      source: (at, read) => displaced({ at, shares: read(guide) }, uniforms),
      reach: within(Math.abs(horizontal), Math.abs(vertical)),
    });
    return crossFade(image, moved, mask, opacity);
  },
});
