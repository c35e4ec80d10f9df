import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture, pixelSizeOf, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { SEED } from '../generate/pattern-parameters.ts';
import { FRACTION, number } from '../parameter.ts';

/** Of encoded mid-grey, at an amount of 1. */
const MOST_DEVIATION = 0.12;

const kernel = defineKernel({
  name: 'grain',
  shader: 'stylise/grain.metal',
  inputs: { color: 'float3', pixel: 'pixel' },
  uniforms: { deviation: uniform.float, size: uniform.float, seed: SEED, pixelSize: uniform.point },
  returns: 'float3',
});

export const grain = defineAdjustment({
  name: 'grain',
  title: 'Grain',
  category: 'stylise',
  inHdr: 'keeps-gain',
  description: 'Film grain: soft clumps, strongest in the midtones.',
  params: {
    amount: number({ ...FRACTION, label: 'Amount', default: 0.35, neutral: 0 }),
    size: number({
      label: 'Size',
      default: 2.5,
      slider: [1, 12],
      range: [0.1, 200],
      step: 0.1,
      unit: 'px',
    }),
    seed: SEED,
  },
  exemptions: {
    'preview-matches-export': 'A preview has the strength of the reduced grain, but other clumps.',
  },
  adjust(image, { amount, size, seed }) {
    // Clumps finer than a pixel average out within it.
    const shown = Math.max(size, 1 / scaleOf(image));
    const deviation = (MOST_DEVIATION * amount * size) / shown;
    const uniforms = { deviation, size: shown, seed, pixelSize: pixelSizeOf(image) };
    return mapPicture(image, 'encoded', (color) => kernel({ color }, uniforms));
  },
});
