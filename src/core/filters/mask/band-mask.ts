import { defineKernel } from '../../kernels/kernel.ts';
import { defineGenerator } from '../generator.ts';
import { number, point } from '../parameter.ts';
import { ANGLE, DISTANCE, GRID, gridOf, INVERT } from './mask-parameters.ts';

const params = {
  center: point({ label: 'Centre', default: [0.5, 0.5] }),
  /** Both are measured from the line through the centre, which is level at an angle of 0. */
  inner: number({ ...DISTANCE, label: 'Inner', default: 100 }),
  outer: number({ ...DISTANCE, label: 'Outer', default: 400 }),
  angle: ANGLE,
  invert: INVERT,
};

const kernel = defineKernel({
  name: 'band_mask',
  shader: 'mask/band-mask.metal',
  inputs: { pixel: 'pixel' },
  uniforms: { ...params, ...GRID },
  returns: 'float',
});

export const bandMask = defineGenerator({
  name: 'band-mask',
  title: 'Band mask',
  category: 'mask',
  description: 'A tilt-shift strip: black along a line, rising smoothly to white on both sides.',
  output: 'mask',
  params,
  generate(canvas, values) {
    const { size, value } = canvas;
    const mask = kernel({}, { ...values, ...gridOf(canvas) }, { extent: value.extent });
    return { size, form: 'mask', value: mask };
  },
});
