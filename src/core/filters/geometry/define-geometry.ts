import { scaledSize } from '../../geometry.ts';
import type { Size } from '../../geometry.ts';
import type { Picture } from '../../operations/picture.ts';
import { warp } from '../../operations/warp.ts';
import type { Placement } from '../../operations/warp.ts';
import type { BuildContext, Filter } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import type { Parameters, ValuesOf } from '../parameter.ts';

interface Placing<P extends Parameters = Parameters> {
  /** The one account of what the filter does, which both its pixels and the editor's handles follow. */
  place(input: Size, values: ValuesOf<P>): Placement;
}

interface Geometry<P extends Parameters>
  extends Placing<P>, Omit<FilterDescriptor, 'category' | 'inputs' | 'output'> {
  readonly params: P;
  /** For a placement that scales the picture, which a warp does not filter for. */
  draw?(image: Picture, placement: Placement, context: BuildContext): Picture;
}

function warpOnto(image: Picture, placement: Placement, { scale }: BuildContext): Picture {
  return warp(image, placement, scaledSize(placement.size, scale));
}

/** A filter that puts its picture on a new canvas. */
export function defineGeometry<P extends Parameters>(geometry: Geometry<P>): Filter {
  const { draw = warpOnto, ...descriptor } = geometry;
  const inputs = { image: { type: 'image' } } as const;
  const filter: Filter<typeof inputs, P> & Placing<P> = {
    ...descriptor,
    category: 'geometry',
    inputs,
    output: 'image',
    build: ({ image }, values, context) => draw(image, geometry.place(image.size, values), context),
  };
  return filter;
}

export function isGeometry(filter: Filter): filter is Filter & Placing {
  return 'place' in filter;
}
