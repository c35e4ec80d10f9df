import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { alphaOf, isOpaque, mapPicture, scaleOf } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { FRACTION, number } from '../parameter.ts';

const stage = { shader: 'detail/deconvolve.metal', returns: 'float' } as const;
const pair = { ...stage, inputs: { first: 'float', second: 'float' } } as const;

const lightOf = defineKernel({ ...stage, name: 'deconvolve_light', inputs: { color: 'float3' } });
const times = defineKernel({ ...pair, name: 'deconvolve_times' });
const over = defineKernel({ ...pair, name: 'deconvolve_over' });

const shortfallOf = defineKernel({
  ...stage,
  name: 'deconvolve_shortfall',
  inputs: { seen: 'float', explained: 'float' },
  uniforms: { threshold: uniform.float },
});

const relight = defineKernel({
  ...stage,
  name: 'deconvolve_relight',
  inputs: { color: 'float3', estimate: 'float' },
  returns: 'float3',
});

export const deconvolve = defineAdjustment({
  name: 'deconvolve',
  title: 'Deconvolve',
  category: 'blur',
  inHdr: 'keeps-gain',
  description: 'Undoes the softness of a lens or a slight miss of focus, by Richardson–Lucy.',
  params: {
    /** Of the Gaussian spread to undo. */
    sigma: number({
      label: 'Sigma',
      default: 1,
      neutral: 0,
      slider: [0, 4],
      range: [0, 20],
      step: 0.05,
      unit: 'px',
    }),
    iterations: number({ label: 'Iterations', default: 10, range: [1, 50], step: 1 }),
    /** Differences of encoded brightness below this are noise, and are not sharpened. */
    threshold: number({
      ...FRACTION,
      label: 'Threshold',
      default: 0,
      slider: [0, 0.05],
      step: 0.001,
    }),
  },
  adjust: (image, { sigma, iterations, threshold }) =>
    mapPicture(image, 'linear', (color) => {
      const blur = (value: Value): Value => gaussian(value, sigma * scaleOf(image));
      const alpha = alphaOf(color);
      const cover = blur(alpha);
      const spread = (value: Value): Value =>
        isOpaque(image)
          ? blur(value)
          : over({ first: blur(times({ first: value, second: alpha }, {})), second: cover }, {});

      const seen = lightOf({ color }, {});
      let estimate = seen;
      for (let done = 0; done < Math.round(iterations); done++) {
        const shortfall = shortfallOf({ seen, explained: spread(estimate) }, { threshold });
        estimate = times({ first: estimate, second: spread(shortfall) }, {});
      }
      return relight({ color, estimate }, {});
    }),
});
