import { defineKernel } from '../../kernels/kernel.ts';
import { within } from '../../operations/distort.ts';
import { choice, number } from '../parameter.ts';
import { defineDistortion } from './define-distortion.ts';

const length = { step: 0.1, unit: 'px' } as const;

const params = {
  amount: number({
    ...length,
    label: 'Amount',
    default: 20,
    neutral: 0,
    slider: [-200, 200],
    range: [-5000, 5000],
  }),
  /** A slat is pi times as wide. */
  period: number({
    ...length,
    label: 'Period',
    default: 10,
    slider: [1, 200],
    range: [0.5, 10_000],
  }),
  slats: choice('Slats', ['vertical', 'horizontal']),
};

const kernel = defineKernel({
  name: 'tangent_warp',
  shader: 'distort/tangent-warp.metal',
  inputs: { at: 'float2' },
  uniforms: params,
  returns: 'float2',
});

export const tangentWarp = defineDistortion({
  name: 'tangent-warp',
  title: 'Tangent warp',
  description: 'The picture through slats of fluted glass: x becomes x + amount · tan(x / period).',
  params,
  warpOf: (_size, values) => ({
    source: (at) => kernel({ at }, values),
    reach: values.slats === 'vertical' ? within(Infinity, 0) : within(0, Infinity),
  }),
});
