import { defineKernel } from '../../kernels/kernel.ts';
import { distort, within } from '../../operations/distort.ts';
import { stretch } from '../../operations/resample.ts';
import { defineAdjustment } from '../define.ts';
import { inDetail } from '../geometry/define-geometry.ts';
import { choice, number } from '../parameter.ts';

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

/** A preview with slats of fewer pixels than this is drawn larger and shrunk, by `FINEST` at most. */
const SLAT_PIXELS = 16;
const FINEST = 3;

export const tangentWarp = defineAdjustment({
  name: 'tangent-warp',
  title: 'Tangent warp',
  category: 'distort',
  description: 'The picture through slats of fluted glass: x becomes x + amount · tan(x / period).',
  params,
  adjust(image, values, context) {
    const zoom = Math.min(SLAT_PIXELS / (Math.PI * values.period * context.scale), FINEST);
    const slatted = distort(inDetail(image, zoom, context), {
      source: (at) => kernel({ at }, values),
      reach: values.slats === 'vertical' ? within(Infinity, 0) : within(0, Infinity),
    });
    return stretch(slatted, image.size, image.value.extent);
  },
});
