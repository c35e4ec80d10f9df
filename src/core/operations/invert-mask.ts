import { defineKernel } from '../kernels/kernel.ts';
import type { Value } from '../kernels/value.ts';

const kernel = defineKernel({
  name: 'invert_mask',
  shader: 'mask/invert-mask.metal',
  inputs: { mask: 'float' },
  returns: 'float',
});

export function invertMask(mask: Value): Value {
  return kernel({ mask }, {});
}
