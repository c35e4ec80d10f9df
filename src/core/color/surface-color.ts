// For pickers: an estimate, at one pixel, of what `operations/smooth-color.ts` gives a filter.

import type { Point, Rect } from '../geometry.ts';
import { lumaOf, perChannel } from './channels.ts';
import type { Vector3 } from './matrix.ts';

/** How far from the pixel it looks, in full-size pixels. */
export const SURFACE_REACH = 24;

/** As in the smoothing: the difference that is an edge, and how much luma counts towards it. */
const TOLERANCE = 0.1;
const LUMA_SHARE = 0.25;

/** RGBA at 8 bits. */
interface Patch {
  readonly pixels: Uint8Array;
  readonly region: Rect;
}

/** The mean encoded colour of a patch's pixels that are on the same surface as the one at a point. */
export function surfaceColorAt({ pixels, region }: Patch, [x, y]: Point): Vector3 {
  const colorOf = (pixel: number): Vector3 =>
    perChannel((channel) => (pixels[4 * pixel + channel] ?? 0) / 255);
  const colors = Array.from({ length: pixels.length / 4 }, (_, pixel) => colorOf(pixel));
  const picked = colorOf((y - region.y) * region.width + x - region.x);
  // A second round starts from a colour that has lost most of the one pixel's noise.
  return meanNear(meanNear(picked, colors), colors);
}

function meanNear(centre: Vector3, colors: readonly Vector3[]): Vector3 {
  const weights = colors.map((color) => {
    const apart = perChannel((channel) => color[channel] - centre[channel]);
    const luma = lumaOf(apart);
    const distance = Math.hypot(LUMA_SHARE * luma, apart[0] - luma, apart[2] - luma);
    return Math.max(1 - (distance / TOLERANCE) ** 2, 0) ** 2;
  });
  const sumOf = (part: (color: Vector3) => number): number =>
    colors.reduce((sum, color, index) => sum + (weights[index] ?? 0) * part(color), 0);
  return perChannel((channel) => sumOf((color) => color[channel]) / sumOf(() => 1));
}
