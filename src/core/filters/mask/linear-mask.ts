import { defineKernel } from '../../kernels/kernel.ts';
import { defineGenerator } from '../generator.ts';
import { point } from '../parameter.ts';
import { GRID, gridOf, INVERT } from './mask-parameters.ts';

const params = {
  start: point({ label: 'Start', default: [0.5, 0.6] }),
  end: point({ label: 'End', default: [0.5, 0.2] }),
  invert: INVERT,
};

const kernel = defineKernel({
  name: 'linear_mask',
  shader: 'mask/linear-mask.metal',
  inputs: { pixel: 'pixel' },
  uniforms: { ...params, ...GRID },
  returns: 'float',
});

export const linearMask = defineGenerator({
  name: 'linear-mask',
  title: 'Linear mask',
  category: 'mask',
  description: 'A graduated filter: black up to its start, rising smoothly to white at its end.',
  output: 'mask',
  params,
  generate(canvas, values) {
    const { size, value } = canvas;
    const mask = kernel({}, { ...values, ...gridOf(canvas) }, { extent: value.extent });
    return { size, form: 'mask', value: mask };
  },
});
