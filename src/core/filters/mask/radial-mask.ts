import { defineKernel } from '../../kernels/kernel.ts';
import { defineGenerator } from '../generator.ts';
import { number, point } from '../parameter.ts';
import { ANGLE, DISTANCE, GRID, gridOf, INVERT } from './mask-parameters.ts';

const params = {
  center: point({ label: 'Centre', default: [0.5, 0.5] }),
  inner: number({ ...DISTANCE, label: 'Inner', default: 200 }),
  outer: number({ ...DISTANCE, label: 'Outer', default: 600 }),
  /** The ellipse's width over its height. `inner` and `outer` are measured along its height. */
  aspect: number({
    label: 'Aspect',
    default: 1,
    slider: [0.2, 3],
    range: [0.01, 100],
    step: 0.01,
    unit: 'factor',
  }),
  angle: ANGLE,
  invert: INVERT,
};

const kernel = defineKernel({
  name: 'radial_mask',
  shader: 'mask/radial-mask.metal',
  inputs: { pixel: 'pixel' },
  uniforms: { ...params, ...GRID },
  returns: 'float',
});

export const radialMask = defineGenerator({
  name: 'radial-mask',
  title: 'Radial mask',
  category: 'mask',
  description: 'Black inside a circle or ellipse, rising smoothly to white outside it.',
  output: 'mask',
  params,
  generate(canvas, values) {
    const { size, value } = canvas;
    const mask = kernel({}, { ...values, ...gridOf(canvas) }, { extent: value.extent });
    return { size, form: 'mask', value: mask };
  },
});
