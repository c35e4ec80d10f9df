import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf, weightedByAlpha } from '../../operations/picture.ts';
import { matrixStencil, weightedSum } from '../../operations/stencil.ts';
import { defineAdjustment } from '../define.ts';
import { boolean, number } from '../parameter.ts';
import { NAMED_MATRICES } from './matrices.ts';

const look = {
  monochrome: boolean({ label: 'Monochrome', default: false }),
  invert: boolean({ label: 'Dark on white', default: false }),
};

const steepness = defineKernel({
  name: 'edges_steepness',
  shader: 'edges/edges.metal',
  inputs: { color: 'float3', across: 'float3', down: 'float3' },
  uniforms: { gain: uniform.float, ...look },
  returns: 'float3',
});

/** What Sobel's matrices give on a slope of 1 a pixel. */
const SOBEL_GAIN = 8;

export const edges = defineAdjustment({
  name: 'edges',
  title: 'Edges',
  category: 'blur',
  description: 'Draws the outlines in a picture, as bright as they are strong.',
  params: {
    /** At 1, a line is as bright as the step that it marks is high. */
    amount: number({
      label: 'Amount',
      default: 3,
      slider: [0, 10],
      range: [0, 100],
      step: 0.1,
      unit: 'factor',
    }),
    sigma: number({
      label: 'Sigma',
      default: 1.5,
      slider: [0, 20],
      range: [0, 100],
      step: 0.1,
      unit: 'px',
    }),
    ...look,
  },
  exemptions: { 'white-stays-white': 'Flat white becomes black.' },
  adjust: (image, { amount, sigma, ...values }) =>
    mapPicture(image, 'encoded', (color) => {
      const smooth = gaussian(weightedByAlpha(color), sigma * scaleOf(image));
      const across = weightedSum(smooth, matrixStencil(NAMED_MATRICES['sobel-across']));
      const down = weightedSum(smooth, matrixStencil(NAMED_MATRICES['sobel-down']));
      // A step is spread over 2 pixels by the matrix, and over √(2π) sigma by the blur.
      const width = Math.hypot(2, Math.sqrt(2 * Math.PI) * sigma) * scaleOf(image);
      return steepness({ color, across, down }, { gain: (amount * width) / SOBEL_GAIN, ...values });
    }),
});
