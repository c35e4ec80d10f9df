import { inPixels } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { number } from '../parameter.ts';
import { CENTER, defineDistortion, radius, withinDisc } from './define-distortion.ts';

const kernel = defineKernel({
  name: 'twirl',
  shader: 'distort/twirl.metal',
  inputs: { at: 'float2' },
  uniforms: { center: uniform.point, radius: uniform.float, angle: uniform.float },
  returns: 'float2',
});

export const twirl = defineDistortion({
  name: 'twirl',
  title: 'Twirl',
  description:
    'Winds the picture round a point: by the whole angle there, and not at all at the radius.',
  params: {
    center: CENTER,
    radius: radius(600),
    angle: number({
      label: 'Angle',
      default: 180,
      neutral: 0,
      slider: [-720, 720],
      range: [-3600, 3600],
      step: 1,
      unit: 'degrees',
      around: 'center',
    }),
  },
  warpOf(size, values) {
    const center = inPixels(values.center, size);
    return {
      source: (at) => kernel({ at }, { ...values, center }),
      reach: withinDisc(center, values.radius),
    };
  },
});
