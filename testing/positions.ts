// A picture whose colours are positions, which interpolation keeps exact. So a warp of it says
// where each pixel came from.

import type { Point } from '../src/core/geometry.ts';
import { pixelAt, raster, type Raster } from './raster.ts';

const UNIT = 256;

export function positions(width: number, height: number): Raster {
  return raster(width, height, (x, y) => [(x + 0.5) / UNIT, (y + 0.5) / UNIT, (x + 0.5) / UNIT]);
}

/** In pixels from the top left corner. Blue holds x again, for what moves colours apart. */
export function originOf(
  warped: Raster,
  x: number,
  y: number,
): [x: number, y: number, blueX: number] {
  const [red, green, blue] = pixelAt(warped, x, y);
  return [red * UNIT, green * UNIT, blue * UNIT];
}

/**
 * The furthest, in pixels, that a warp of `positions` strays from `expected`, which takes the centre
 * of a pixel to where it should come from. Origins near the edge of `source` do not count.
 */
export function largestStray(
  warped: Raster,
  expected: (x: number, y: number) => Point | undefined,
  source: Raster = warped,
): number {
  const strays: number[] = [];
  for (let y = 0; y < warped.height; y++) {
    for (let x = 0; x < warped.width; x++) {
      const [u, v] = expected(x + 0.5, y + 0.5) ?? [0, 0];
      if (Math.min(u, v, source.width - u, source.height - v) < 5) continue;
      const [foundU, foundV] = originOf(warped, x, y);
      strays.push(Math.hypot(foundU - u, foundV - v));
    }
  }
  if (strays.length < 100) throw new Error('Too little of the picture was compared.');
  return strays.reduce((a, b) => Math.max(a, b));
}
