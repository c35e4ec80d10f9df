import { defineKernel } from '../../kernels/kernel.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineFilter } from '../define.ts';
import { choice } from '../parameter.ts';

const params = { operation: choice('Operation', ['add', 'subtract', 'intersect']) };

const kernel = defineKernel({
  name: 'combine_masks',
  shader: 'mask/combine-masks.metal',
  inputs: { mask: 'float', other: 'float' },
  uniforms: params,
  returns: 'float',
});

export const combineMasks = defineFilter({
  name: 'combine-masks',
  title: 'Combine masks',
  category: 'mask',
  description: 'Adds another mask to a mask, takes it away, or keeps what the two share.',
  inputs: { mask: { type: 'mask' }, other: { type: 'mask' } },
  output: 'mask',
  params,
  build: ({ mask, other }, values) =>
    mapPicture(mask, 'mask', (value) => kernel({ mask: value, other: other.value }, values)),
});
