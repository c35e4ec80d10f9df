// A lens's faults are fixed to the photo as it was taken, which may have been cropped or turned since.

import { scaling, stretchOf } from '../affine.ts';
import type { Matrix3 } from '../color/matrix.ts';
import { inPixels, type Point, type Size } from '../geometry.ts';
import { apply, homographyOf, multiply, tangentOf, type Homography } from '../homography.ts';

/** How the photo as it was taken relates to one node's input. */
export interface Optics {
  readonly photoSize: Size;
  /** From fractions of the photo to fractions of the input. */
  readonly placement: Homography;
  /** From the channels that the photo's file holds, which are those that the lens drew apart. A grey one has none. */
  readonly toWorking: Matrix3 | undefined;
  /** Whether a node on the way to the output removes the fringes that it measures. */
  readonly areFringesMeasured: boolean;
}

/** In pixels of the input: where a point of the photo is, and how long half the photo's diagonal is. */
export function axisIn(
  input: Size,
  { photoSize, placement }: Pick<Optics, 'photoSize' | 'placement'>,
  axis: Point = [0.5, 0.5],
): { axis: Point; unit: number } {
  const { width, height } = photoSize;
  const toPixels = homographyOf(scaling(input.width, input.height));
  const map = multiply(toPixels, multiply(placement, homographyOf(scaling(1 / width, 1 / height))));
  const at = inPixels(axis, photoSize);
  return {
    axis: apply(map, at),
    unit: (stretchOf(tangentOf(map, at)) * Math.hypot(width, height)) / 2,
  };
}
