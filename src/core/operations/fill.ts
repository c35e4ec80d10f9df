import { boundsOf, scaledSize, type Size } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Picture } from './picture.ts';

const fill = defineKernel({
  name: 'fill',
  shader: 'core/fill.metal',
  inputs: {},
  uniforms: { value: uniform.float },
  returns: 'float',
});

/** A mask with one value everywhere. */
export function flatMask(size: Size, scale: number, value: number): Picture {
  const extent = boundsOf(scaledSize(size, scale));
  return { size, form: 'mask', value: fill({}, { value }, { extent }) };
}

/** A mask with one value everywhere, on the grid of `picture`. */
export function flatMaskOver({ size, value: { extent } }: Picture, value: number): Picture {
  return { size, form: 'mask', value: fill({}, { value }, { extent }) };
}
