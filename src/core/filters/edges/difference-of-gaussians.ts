import { defineKernel } from '../../kernels/kernel.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf, weightedByAlpha } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { choice, number } from '../parameter.ts';

const look = {
  gain: number({
    label: 'Gain',
    default: 4,
    slider: [0, 20],
    range: [0, 100],
    step: 0.1,
    unit: 'factor',
  }),
  /** `detail` is the difference about mid-grey; `ink` draws its dark side on white. */
  style: choice('Style', ['detail', 'ink']),
};

const subtract = defineKernel({
  name: 'difference_of_gaussians',
  shader: 'edges/difference-of-gaussians.metal',
  inputs: { color: 'float3', narrow: 'float4', wide: 'float4' },
  uniforms: look,
  returns: 'float3',
});

export const differenceOfGaussians = defineAdjustment({
  name: 'difference-of-gaussians',
  title: 'Difference of Gaussians',
  category: 'blur',
  description: 'Keeps the detail of one size, on mid-grey or as an ink drawing.',
  params: {
    sigma: number({
      label: 'Sigma',
      default: 3,
      slider: [0.3, 30],
      range: [0, 100],
      step: 0.1,
      unit: 'px',
    }),
    /** The wider blur's sigma over the narrower's. */
    ratio: number({ label: 'Ratio', default: 1.6, range: [1, 10], step: 0.05, unit: 'factor' }),
    ...look,
  },
  exemptions: { 'white-stays-white': 'Flat white becomes grey.' },
  adjust: (image, { sigma, ratio, ...values }) =>
    mapPicture(image, 'encoded', (color) => {
      const scaled = sigma * scaleOf(image);
      const seen = weightedByAlpha(color);
      return subtract(
        { color, narrow: gaussian(seen, scaled), wide: gaussian(seen, scaled * ratio) },
        values,
      );
    }),
});
