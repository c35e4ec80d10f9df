import type { Point, Size } from '../../geometry.ts';
import { confinedTo, distort, type Warp } from '../../operations/distort.ts';
import { defineAdjustment, type Filter } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import {
  number,
  point,
  type NumberParameter,
  type Parameters,
  type ValuesOf,
} from '../parameter.ts';

interface Distortion<P extends Parameters> extends Omit<
  FilterDescriptor,
  'category' | 'inputs' | 'output'
> {
  readonly params: P;
  warpOf(size: Size, values: ValuesOf<P>): Warp | readonly Warp[];
}

/** A filter that moves a picture's pixels about within its outline. */
export function defineDistortion<P extends Parameters>(distortion: Distortion<P>): Filter {
  const { warpOf, ...descriptor } = distortion;
  return defineAdjustment({
    ...descriptor,
    category: 'distort',
    adjust: (image, values) => distort(image, warpOf(image.size, values)),
  });
}

export const CENTER = point({ label: 'Centre', default: [0.5, 0.5] });

/** A ring round `center`. */
export function radius(length: number): NumberParameter {
  return number({
    label: 'Radius',
    default: length,
    slider: [1, 3000],
    range: [1, 100_000],
    step: 1,
    unit: 'px',
    around: 'center',
  });
}

/** The reach of a warp that keeps the pixels of a disc within it, and leaves the rest alone. */
export function withinDisc([x, y]: Point, length: number): Warp['reach'] {
  return confinedTo([x - length, y - length, x + length, y + length]);
}
