import type { UniformValues } from '../../kernels/uniforms.ts';
import type { Filter, ScalarParameters } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import { defineField } from '../field.ts';
import { defineGenerator } from '../generator.ts';

interface ShapeMask extends Pick<FilterDescriptor, 'name' | 'title' | 'description'> {
  readonly params: ScalarParameters;
}

/** A mask that is one function of a pixel and its parameters, in the shader that has its name. */
export function defineShapeMask(mask: ShapeMask): Filter {
  const field = defineField(`mask/${mask.name}.metal`, mask.params);
  return defineGenerator({
    ...mask,
    category: 'mask',
    output: 'mask',
    generate: (canvas, values) => ({
      size: canvas.size,
      form: 'mask',
      value: field(canvas, values as UniformValues<ScalarParameters>),
    }),
  });
}
