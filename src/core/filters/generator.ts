import { flatMask } from '../operations/fill.ts';
import type { Picture } from '../operations/picture.ts';
import { defineFilter, type BuildContext, type Filter, type Needing } from './define.ts';
import type { FilterDescriptor, Socket } from './descriptor.ts';
import type { Needs, Resources } from './needs.ts';
import { number, type Parameters, type ValuesOf } from './parameter.ts';

/** The group of the parameters that matter only while a generator has no `image` input. */
export const CANVAS_GROUP = 'canvas';

const side = { range: [1, 32768], slider: [1, 8192], step: 1, unit: 'px' } as const;

const CANVAS = {
  width: number({ ...side, label: 'Width', default: 1920, group: CANVAS_GROUP }),
  height: number({ ...side, label: 'Height', default: 1080, group: CANVAS_GROUP }),
};

interface Generator<P extends Parameters, N extends Needs>
  extends Omit<FilterDescriptor, 'inputs'>, Needing<P, N> {
  readonly params: P;
  /** Optional sockets, besides `image`. */
  readonly inputs?: Readonly<Record<string, Socket>>;
  /** Only the size and the grid of `canvas` are of use; its pixels are never computed. */
  generate(
    canvas: Picture,
    values: ValuesOf<P>,
    context: BuildContext<Resources<N>>,
    inputs: Readonly<Record<string, Picture | undefined>>,
  ): Picture;
}

/** A filter that draws from position alone, at the size of its `image` or of `width` and `height`. */
export function defineGenerator<P extends Parameters, N extends Needs>(
  generator: Generator<P, N>,
): Filter {
  const { generate, params, inputs, ...descriptor } = generator;
  return defineFilter({
    ...descriptor,
    inputs: { image: { type: 'image', optional: true }, ...inputs },
    params: { ...params, ...CANVAS },
    build({ image, ...others }, values, context) {
      const size = {
        width: Math.round(Number(values.width)),
        height: Math.round(Number(values.height)),
      };
      return generate(image ?? flatMask(size, context.scale, 0), values, context, others);
    },
  });
}
