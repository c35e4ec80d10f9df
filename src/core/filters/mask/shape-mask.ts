import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { UniformValues } from '../../kernels/uniforms.ts';
import { pixelSizeOf } from '../../operations/picture.ts';
import type { Filter, ScalarParameters } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import { defineGenerator } from '../generator.ts';

interface ShapeMask extends Pick<FilterDescriptor, 'name' | 'title' | 'description'> {
  readonly params: ScalarParameters;
}

/** A mask that is one function of a pixel and its parameters, in the shader that has its name. */
export function defineShapeMask(mask: ShapeMask): Filter {
  // These two let the kernel work in pixels of the full-size picture.
  const uniforms = { ...mask.params, size: uniform.point, pixelSize: uniform.point };
  const kernel = defineKernel({
    name: mask.name.replaceAll('-', '_'),
    shader: `mask/${mask.name}.metal`,
    inputs: { pixel: 'pixel' },
    uniforms,
    returns: 'float',
  });
  return defineGenerator({
    ...mask,
    category: 'mask',
    output: 'mask',
    generate(canvas, values) {
      const { width, height } = canvas.size;
      const all: UniformValues<typeof uniforms> = {
        ...values,
        size: [width, height],
        pixelSize: pixelSizeOf(canvas),
      };
      const value = kernel({}, all, { extent: canvas.value.extent });
      return { size: canvas.size, form: 'mask', value };
    },
  });
}
