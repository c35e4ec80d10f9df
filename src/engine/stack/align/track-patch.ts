import type { Point } from '../../../core/geometry.ts';
import { apply } from '../../../core/stack/homography.ts';
import type { Homography } from '../../../core/stack/homography.ts';
import type { Grey } from './grey-pyramid.ts';

export const LARGEST_RADIUS = 12;

const MOST_STEPS = 10;
/** Pixels. */
const SETTLED = 0.02;
/** How much more a patch may vary across than along before it is an edge, which can slide. */
const MOST_ELONGATED = 60;

const room = (): Float32Array => new Float32Array((2 * LARGEST_RADIUS + 1) ** 2);
const [template, slopeX, slopeY] = [room(), room(), room()];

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
  const [x, y] = center;
  if (!holds(from, x, y, radius + 1)) return 'outside';
  const { energy, xx, xy, yy } = cut(from, patch);
  const determinant = xx * yy - xy * xy;
  if (!(determinant * MOST_ELONGATED > (xx + yy) ** 2)) return 'lost';

  // Over one patch, perspective is as good as affine.
  const [u, v] = apply(map, center);
  const [right, below] = [apply(map, [x + 1, y]), apply(map, [x, y + 1])];
  const axes = [right[0] - u, right[1] - v, below[0] - u, below[1] - v] as const;
  const [ux, vx, uy, vy] = axes;
  const reach = radius * Math.max(Math.abs(ux) + Math.abs(uy), Math.abs(vx) + Math.abs(vy));

  let [dx, dy] = start;
  for (let step = 1; ; step++) {
    const [atX, atY] = [u + ux * dx + uy * dy, v + vx * dx + vy * dy];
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
  let [sum, sumX, sumY, squares, productX, productY] = [0, 0, 0, 0, 0, 0];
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
  const [mean, meanX, meanY] = [sum / count, sumX / count, sumY / count];
  const energy = squares - sum * mean;
  const [shareX, shareY] = [(productX - sumX * mean) / energy, (productY - sumY * mean) / energy];
  let [xx, xy, yy] = [0, 0, 0];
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
  [ux, vx, uy, vy]: readonly [number, number, number, number],
  radius: number,
) {
  let [sum, squares, product, alongX, alongY, index] = [0, 0, 0, 0, 0, 0];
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
