import type { Value } from '../../kernels/value.ts';
import { flatMask } from '../../operations/fill.ts';
import { paint, type Mixing } from '../../operations/paint.ts';
import { scaleOf, type Picture } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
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
  /** The width of its finest detail, in full-size pixels, if `draw` does not smooth that itself. */
  detailOf?(values: ValuesOf<P>): number;
  draw(canvas: Picture, values: ValuesOf<P>, context: BuildContext): Value;
}

/** Why a preview of such a pattern is not quite the mean of the export's pixels. */
export const SMALL_CELLS =
  'Small cells are drawn finer and reduced by a cubic, which is softer than their mean.';

/** How many times finer than a preview a pattern may be drawn, each way. */
const MAX_OVERSAMPLING = 3;

/** A preview with no pixels for the detail would alias, so it is drawn finer and then reduced. */
function canvasFor(detail: number, canvas: Picture): Picture {
  const scale = scaleOf(canvas);
  const times = Math.min(Math.ceil(1 / (detail * scale)), MAX_OVERSAMPLING);
  return times > 1 && scale < 1 ? flatMask(canvas.size, Math.min(times * scale, 1), 0) : canvas;
}

/** A generator that mixes two colours. */
export function definePattern<P extends Parameters>(pattern: Pattern<P>): Filter {
  const { mixing, colorsOf, detailOf, draw, ...descriptor } = pattern;
  return defineGenerator({
    ...descriptor,
    category: 'generate',
    output: 'image',
    generate(canvas, values, context) {
      const { size, value } = canvas;
      const drawn = draw(canvasFor(detailOf?.(values) ?? Infinity, canvas), values, context);
      const painted = paint({ size, form: 'mask', value: drawn }, ...colorsOf(values), mixing);
      return stretch(painted, size, value.extent);
    },
  });
}
