import type { Value } from '../../kernels/value.ts';
import { paint } from '../../operations/paint.ts';
import type { Mixing } from '../../operations/paint.ts';
import type { Picture } from '../../operations/picture.ts';
import type { BuildContext, Filter } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import { defineGenerator } from '../generator.ts';
import type { Parameters, ValuesOf } from '../parameter.ts';

interface Pattern<P extends Parameters> extends Omit<
  FilterDescriptor,
  'category' | 'inputs' | 'output'
> {
  readonly params: P;
  readonly mixing: Mixing;
  /** The colours where `draw` gives 0 and 1. */
  colorsOf(values: ValuesOf<P>): readonly [string, string];
  draw(canvas: Picture, values: ValuesOf<P>, context: BuildContext): Value;
}

/** A generator that mixes two colours. */
export function definePattern<P extends Parameters>(pattern: Pattern<P>): Filter {
  const { mixing, colorsOf, draw, ...descriptor } = pattern;
  return defineGenerator({
    ...descriptor,
    category: 'generate',
    output: 'image',
    generate(canvas, values, context) {
      const value = draw(canvas, values, context);
      return paint({ size: canvas.size, form: 'mask', value }, ...colorsOf(values), mixing);
    },
  });
}
