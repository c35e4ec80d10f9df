// The inner loops avoid array patterns, whose iterators take longer to compile than these take to run.

import type { Point } from '../../../core/geometry.ts';
import { apply, type Homography } from '../../../core/homography.ts';
import type { Grey } from './grey-pyramid.ts';

export const LARGEST_RADIUS = 12;

const MOST_STEPS = 10;
/** Pixels. */
const SETTLED = 0.02;
/** How much more a patch may vary across than along before it is an edge, which can slide. */
const MOST_ELONGATED = 60;

const room = (): Float32Array => new Float32Array((2 * LARGEST_RADIUS + 1) ** 2);
const [template, slopeX, slopeY] = [room(), room(), room()];

/** Where a step right and a step down lead, in the other picture. */
type Axes = Readonly<Record<'ux' | 'vx' | 'uy' | 'vy', number>>;

export interface Patch {
  /** A whole pixel of the picture that the patch is cut from. */
  readonly center: Point;
  readonly radius: number;
}

/**
 * How far a patch of `from` must be moved, from where `map` puts it, to lie on its like in `to`. The
 * answer is in `from`'s pixels, and the search begins at `start`.
 *
 * This is inverse compositional Lucas–Kanade with gain and bias projected out (Baker and Matthews,
 * 2004), so a change of exposure does not disturb it.
 */
export function trackPatch(
  from: Grey,
  to: Grey,
  patch: Patch,
  map: Homography,
  start: Point,
): Point | 'outside' | 'lost' {
  const { center, radius } = patch;
  const { 0: x, 1: y } = center;
  if (!holds(from, x, y, radius + 1)) return 'outside';
  const { energy, xx, xy, yy } = cut(from, patch);
  const determinant = xx * yy - xy * xy;
  if (!(determinant * MOST_ELONGATED > (xx + yy) ** 2)) return 'lost';

  // Over one patch, perspective is as good as affine.
  const { 0: u, 1: v } = apply(map, center);
  const right = apply(map, [x + 1, y]);
  const below = apply(map, [x, y + 1]);
  const axes = { ux: right[0] - u, vx: right[1] - v, uy: below[0] - u, vy: below[1] - v };
  const { ux, vx, uy, vy } = axes;
  const reach = radius * Math.max(Math.abs(ux) + Math.abs(uy), Math.abs(vx) + Math.abs(vy));

  let { 0: dx, 1: dy } = start;
  for (let step = 1; ; step++) {
    const atX = u + ux * dx + uy * dy;
    const atY = v + vx * dx + vy * dy;
    if (!holds(to, atX, atY, reach + 1)) return step === 1 ? 'outside' : 'lost';
    const { product, variance, alongX, alongY } = compare(to, atX, atY, axes, radius);
    if (!(product > 0)) return 'lost';
    const gain = product / energy;
    const moveX = (yy * alongX - xy * alongY) / (determinant * gain);
    const moveY = (xx * alongY - xy * alongX) / (determinant * gain);
    dx -= moveX;
    dy -= moveY;
    if (Math.hypot(dx - start[0], dy - start[1]) > radius) return 'lost';
    const moved = Math.hypot(moveX, moveY);
    if (moved < SETTLED || step === MOST_STEPS) {
      const alike = product / Math.sqrt(energy * variance) > leastCorrelation(radius);
      return alike && moved < 5 * SETTLED ? [dx, dy] : 'lost';
    }
  }
}

/** Small patches resemble each other by chance, so more is asked of them. */
function leastCorrelation(radius: number): number {
  return 1 - 0.04 * radius;
}

function holds({ width, height }: Grey, x: number, y: number, reach: number): boolean {
  return x >= reach && y >= reach && x + reach <= width - 1 && y + reach <= height - 1;
}

/** Fills the template and its slopes, less their means, and the slopes less their share of it. */
function cut({ width, data }: Grey, { center, radius }: Patch) {
  const side = 2 * radius + 1;
  const count = side * side;
  let sum = 0;
  let sumX = 0;
  let sumY = 0;
  let squares = 0;
  let productX = 0;
  let productY = 0;
  for (let row = 0, index = 0; row < side; row++) {
    let at = (center[1] - radius + row) * width + center[0] - radius;
    for (let column = 0; column < side; column++, at++, index++) {
      const value = (template[index] = data[at]!);
      const gx = (slopeX[index] = (data[at + 1]! - data[at - 1]!) / 2);
      const gy = (slopeY[index] = (data[at + width]! - data[at - width]!) / 2);
      sum += value;
      sumX += gx;
      sumY += gy;
      squares += value * value;
      productX += gx * value;
      productY += gy * value;
    }
  }
  const mean = sum / count;
  const meanX = sumX / count;
  const meanY = sumY / count;
  const energy = squares - sum * mean;
  const shareX = (productX - sumX * mean) / energy;
  const shareY = (productY - sumY * mean) / energy;
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let index = 0; index < count; index++) {
    const value = (template[index]! -= mean);
    const gx = (slopeX[index]! -= meanX + shareX * value);
    const gy = (slopeY[index]! -= meanY + shareY * value);
    xx += gx * gx;
    xy += gx * gy;
    yy += gy * gy;
  }
  return { energy, xx, xy, yy };
}

/** Samples a parallelogram of the picture, and sums its products with what `cut` left. */
function compare(
  { width, data }: Grey,
  centerX: number,
  centerY: number,
  { ux, vx, uy, vy }: Axes,
  radius: number,
) {
  let sum = 0;
  let squares = 0;
  let product = 0;
  let alongX = 0;
  let alongY = 0;
  let index = 0;
  for (let row = -radius; row <= radius; row++) {
    let x = centerX + uy * row - ux * radius;
    let y = centerY + vy * row - vx * radius;
    for (let column = -radius; column <= radius; column++, x += ux, y += vx, index++) {
      const left = x | 0;
      const top = y | 0;
      const at = top * width + left;
      const upper = data[at]! + (x - left) * (data[at + 1]! - data[at]!);
      const lower = data[at + width]! + (x - left) * (data[at + width + 1]! - data[at + width]!);
      const value = upper + (y - top) * (lower - upper);
      sum += value;
      squares += value * value;
      product += value * template[index]!;
      alongX += value * slopeX[index]!;
      alongY += value * slopeY[index]!;
    }
  }
  return { product, variance: squares - (sum * sum) / index, alongX, alongY };
}
