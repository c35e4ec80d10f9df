import { boundsOf, grow, scaleRect, type Size } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { MAX_SIDE } from '../kernels/layout.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Value } from '../kernels/value.ts';
import { mapPicture, type Picture } from './picture.ts';

const signature = {
  shader: 'core/resample.metal',
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { from: uniform.integer(1, MAX_SIDE), to: uniform.integer(1, MAX_SIDE) },
  returns: 'float4',
  tuned: true,
} as const;
const resampleAcross = defineKernel({ ...signature, name: 'resample_across' });
const resampleDown = defineKernel({ ...signature, name: 'resample_down' });

/** Pixels either side that the cubic reads, at that many input pixels to one of output. */
function supportOf(ratio: number): number {
  return 2 * Math.max(ratio, 1) + 1;
}

/** Stretches a value to another grid, with a cubic filter that neither aliases nor rings. */
export function resample(value: Value, grid: Size): Value {
  const { width, height } = value.extent;
  const across = width / grid.width;
  const down = height / grid.height;
  let result = value;
  if (down !== 1) {
    const image = sampled(result, (rect) => grow(scaleRect(rect, 1, down), 0, supportOf(down)));
    const extent = boundsOf({ width, height: grid.height });
    result = resampleDown({ image }, { from: height, to: grid.height }, { extent });
  }
  if (across !== 1) {
    const image = sampled(result, (rect) => grow(scaleRect(rect, across, 1), supportOf(across), 0));
    result = resampleAcross({ image }, { from: width, to: grid.width }, { extent: boundsOf(grid) });
  }
  return result;
}

/** The picture stretched to `size`, on a grid of `grid` pixels. */
export function stretch(picture: Picture, size: Size, grid: Size): Picture {
  const { width, height } = picture.value.extent;
  if (width === grid.width && height === grid.height) return { ...picture, size };
  const form = picture.form === 'mask' ? 'mask' : 'working';
  return { ...mapPicture(picture, form, (value) => resample(value, grid)), size };
}
