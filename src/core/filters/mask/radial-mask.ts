import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { pixelSizeOf } from '../../operations/picture.ts';
import { defineGenerator } from '../generator.ts';
import { boolean, number, point } from '../parameter.ts';

const distance = { slider: [0, 5000], range: [0, 100_000], step: 1, unit: 'px' } as const;

const params = {
  center: point({ label: 'Centre', default: [0.5, 0.5] }),
  inner: number({ ...distance, label: 'Inner', default: 200 }),
  outer: number({ ...distance, label: 'Outer', default: 600 }),
  /** The ellipse's width over its height. `inner` and `outer` are measured along its height. */
  aspect: number({
    label: 'Aspect',
    default: 1,
    slider: [0.2, 3],
    range: [0.01, 100],
    step: 0.01,
    unit: 'factor',
  }),
  angle: number({
    label: 'Angle',
    default: 0,
    slider: [-180, 180],
    range: [-360, 360],
    step: 1,
    unit: 'degrees',
  }),
  invert: boolean({ label: 'Invert', default: false }),
};

const kernel = defineKernel({
  name: 'radial_mask',
  shader: 'mask/radial-mask.metal',
  inputs: { pixel: 'pixel' },
  uniforms: { ...params, size: uniform.point, pixelSize: uniform.point },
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
    const grid = { size: [size.width, size.height], pixelSize: pixelSizeOf(canvas) } as const;
    const mask = kernel({}, { ...values, ...grid }, { extent: value.extent });
    return { size, form: 'mask', value: mask };
  },
});
