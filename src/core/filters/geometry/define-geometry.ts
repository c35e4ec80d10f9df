import { scaledSize, type Size } from '../../geometry.ts';
import type { Homography } from '../../homography.ts';
import type { Picture } from '../../operations/picture.ts';
import { warp, type Placement } from '../../operations/warp.ts';
import type { BuildContext, Filter, Needing } from '../define.ts';
import type { FilterDescriptor } from '../descriptor.ts';
import type { Needs, Resources } from '../needs.ts';
import type { Parameters, ValuesOf } from '../parameter.ts';

/** A placement in perspective. */
export interface Projection {
  readonly size: Size;
  readonly homography: Homography;
}

interface Placing<P extends Parameters = Parameters, Where = Placement | Projection> {
  /** The one account of what the filter does, which both its pixels and the editor's handles follow. */
  place(input: Size, values: ValuesOf<P>): Where;
}

interface Geometry<P extends Parameters, Where, N extends Needs>
  extends
    Placing<P, Where>,
    Needing<P, N>,
    Omit<FilterDescriptor, 'category' | 'inputs' | 'output'> {
  readonly params: P;
  /** Fills in what is to be found in the picture, which the editor stores before it places handles. */
  complete?(values: ValuesOf<P>, context: BuildContext<Resources<N>>): ValuesOf<P>;
  draw(
    image: Picture,
    where: Where,
    context: BuildContext<Resources<N>>,
    values: ValuesOf<P>,
  ): Picture;
}

/** Draws a placement that keeps the picture's scale. */
export function warpOnto(image: Picture, placement: Placement, { scale }: BuildContext): Picture {
  return warp(image, placement, scaledSize(placement.size, scale));
}

/**
 * The picture on `socket`, with the detail that a preview needs of it once it is enlarged by `zoom`.
 * Scales come in steps, so that a slider's frames can share a picture.
 */
export function inDetail(
  picture: Picture,
  zoom: number,
  { scale, inputAt }: BuildContext,
  socket: string = 'image',
): Picture {
  const step = 2 ** (Math.round(2 * Math.log2(zoom)) / 2);
  return (scale < 1 && step > 1 && inputAt(socket, scale * step)) || picture;
}

/** A filter that puts its picture on a new canvas. */
export function defineGeometry<
  P extends Parameters,
  Where extends Placement | Projection,
  N extends Needs,
>(geometry: Geometry<P, Where, N>): Filter {
  const { draw, complete, ...descriptor } = geometry;
  const inputs = { image: { type: 'image' } } as const;
  const filter: Filter<typeof inputs, P, N> & Placing<P> = {
    ...descriptor,
    category: 'geometry',
    inputs,
    output: 'image',
    build({ image }, given, context) {
      const values = complete?.(given, context) ?? given;
      return draw(image, geometry.place(image.size, values), context, values);
    },
  };
  return filter;
}

export function isGeometry(filter: Filter): filter is Filter & Placing {
  return 'place' in filter;
}
