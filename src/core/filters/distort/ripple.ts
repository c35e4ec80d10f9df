import { inPixels } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { within } from '../../operations/distort.ts';
import { number } from '../parameter.ts';
import { CENTER, defineDistortion, radius } from './define-distortion.ts';

const params = {
  center: CENTER,
  radius: radius(1200),
  amplitude: number({
    label: 'Amplitude',
    default: 15,
    neutral: 0,
    slider: [0, 100],
    range: [0, 2000],
    step: 0.1,
    unit: 'px',
  }),
  wavelength: number({
    label: 'Wavelength',
    default: 120,
    slider: [4, 600],
    range: [1, 20_000],
    step: 1,
    unit: 'px',
  }),
  /** Rising, it sends the rings outwards. */
  phase: number({
    label: 'Phase',
    default: 0,
    slider: [0, 360],
    range: [-3600, 3600],
    step: 1,
    unit: 'degrees',
  }),
};

const kernel = defineKernel({
  name: 'ripple',
  shader: 'distort/ripple.metal',
  inputs: { at: 'float2' },
  uniforms: params,
  returns: 'float2',
});

export const ripple = defineDistortion({
  name: 'ripple',
  title: 'Ripple',
  description: 'Rings that spread from a point and die away, as on a pond.',
  params,
  warpOf: (size, values) => ({
    source: (at) => kernel({ at }, { ...values, center: inPixels(values.center, size) }),
    reach: within(values.amplitude),
  }),
});
