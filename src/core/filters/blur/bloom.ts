import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

const shader = 'blur/bloom.metal';

const brightsOf = defineKernel({
  name: 'bloom_brights',
  shader,
  inputs: { color: 'float4' },
  uniforms: { threshold: uniform.float },
  returns: 'float3',
});

const addGlow = defineKernel({
  name: 'bloom_add',
  shader,
  inputs: { color: 'float4', core: 'float3', halo: 'float3', veil: 'float3' },
  uniforms: { amount: uniform.float },
  returns: 'float4',
});

export const bloom = defineAdjustment({
  name: 'bloom',
  title: 'Bloom',
  category: 'blur',
  description: 'Lets the brightest parts glow, as through a diffusion filter.',
  params: {
    amount: number({
      label: 'Amount',
      default: 0.8,
      neutral: 0,
      slider: [0, 3],
      range: [0, 10],
      step: 0.01,
      unit: 'factor',
    }),
    /** The sigma of the widest part of the glow. */
    radius: number({ label: 'Radius', default: 120, range: [0, 500], step: 1, unit: 'px' }),
    /** The encoded brightness at which light starts to spill. */
    threshold: number({ ...FRACTION, label: 'Threshold', default: 0.5 }),
  },
  adjust: (image, { amount, radius, threshold }) =>
    mapPicture(image, 'working', (color) => {
      const brights = brightsOf({ color }, { threshold }, { channels: 3 });
      // Scatter in glass has a sharp peak and a long tail, which no one Gaussian has.
      const glow = (share: number): Value => gaussian(brights, share * radius * scaleOf(image));
      return addGlow({ color, core: glow(1 / 9), halo: glow(1 / 3), veil: glow(1) }, { amount });
    }),
});
