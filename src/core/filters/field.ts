import { defineKernel } from '../kernels/kernel.ts';
import { uniform, type Uniforms, type UniformValues } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { pixelSizeOf, type Picture } from '../operations/picture.ts';

/** Computes a field on the grid of `canvas`, without reading its pixels. */
export type Field<U extends Uniforms> = (canvas: Picture, values: UniformValues<U>) => Value;

/**
 * A function of position alone, named as its shader is: `mask/band-mask.metal` holds `band_mask`.
 * Its uniforms gain `canvas` and `pixelSize`, which let it work in pixels of the full-size picture.
 */
export function defineField<U extends Uniforms>(
  shader: string,
  uniforms: U,
  returns: 'float' | 'float3' = 'float',
): Field<U> {
  const kernel = defineKernel<{ pixel: 'pixel' }, Uniforms>({
    name: shader.replaceAll(/^.*\/|\.metal$/g, '').replaceAll('-', '_'),
    shader,
    inputs: { pixel: 'pixel' },
    uniforms: { ...uniforms, canvas: uniform.point, pixelSize: uniform.point },
    returns,
  });
  return (canvas, values) => {
    const { width, height } = canvas.size;
    const all = { ...values, canvas: [width, height], pixelSize: pixelSizeOf(canvas) };
    return kernel({}, all, { extent: canvas.value.extent });
  };
}
