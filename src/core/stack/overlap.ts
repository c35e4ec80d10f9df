import type { Rect, Size } from '../geometry.ts';
import { invert, type Homography } from '../homography.ts';

export interface PlacedFrame extends Size {
  /** From the frame's pixel coordinates to the reference's. */
  readonly homography: Homography;
}

/** The points where `a x + b y + c` is not negative. */
type HalfPlane = readonly [a: number, b: number, c: number];

/** How far past the centre of its last pixel a frame counts, so that a slight misfit costs no row. */
const SLACK = 0.3;

/** The rows that are tried as top and bottom, before those near the best pair are. */
const COARSE_ROWS = 128;

/** The largest rectangle of the reference's pixels that every frame covers, if they share any. */
export function overlapOf(reference: Size, frames: readonly PlacedFrame[]): Rect | undefined {
  const sides = frames.flatMap(sidesOf);
  const spans = new Map<number, readonly [number, number]>();
  const spanAt = (y: number): readonly [left: number, right: number] => {
    const span = spans.get(y) ?? spanWithin(sides, y, reference.width);
    spans.set(y, span);
    return span;
  };

  let best: Rect = { x: 0, y: 0, width: 0, height: 0 };
  // The overlap is convex, so it holds a rectangle if it holds the top and the bottom.
  const search = (tops: readonly number[], bottoms: readonly number[]): void => {
    for (const y of tops) {
      const upper = spanAt(y);
      for (const bottom of bottoms) {
        const lower = spanAt(bottom);
        const x = Math.max(upper[0], lower[0]);
        const [width, height] = [Math.min(upper[1], lower[1]) - x + 1, bottom - y + 1];
        if (width > 0 && width * height > best.width * best.height) best = { x, y, width, height };
      }
    }
  };

  const step = Math.ceil(reference.height / COARSE_ROWS);
  const rows = (from: number, to: number, by: number): number[] =>
    Array.from(
      { length: Math.floor((to - from) / by) + 1 },
      (_, index) => from + index * by,
    ).filter((y) => y >= 0 && y < reference.height);
  const near = (y: number): number[] => rows(y - 2 * step, y + 2 * step, 1);
  const coarse = rows(0, reference.height, step);
  search(coarse, coarse);
  search(near(best.y), near(best.y + best.height));
  return best.width > 0 ? best : undefined;
}

function sidesOf({ homography, width, height }: PlacedFrame): HalfPlane[] {
  const [a, b, c, d, e, f, g, h, i] = invert(homography);
  const between = (x: number, y: number, z: number, length: number): HalfPlane[] => {
    const end = length - 1 + SLACK;
    return [
      [x + SLACK * g, y + SLACK * h, z + SLACK * i],
      [end * g - x, end * h - y, end * i - z],
    ];
  };
  return [...between(a, b, c, width), ...between(d, e, f, height)];
}

/** The first and last pixels of a row that lie in every half plane. */
function spanWithin(sides: readonly HalfPlane[], y: number, width: number): [number, number] {
  let [left, right] = [0, width - 1];
  for (const [a, b, c] of sides) {
    const rest = b * y + c;
    if (a > 0) left = Math.max(left, Math.ceil(-rest / a));
    else if (a < 0) right = Math.min(right, Math.floor(-rest / a));
    else if (rest < 0) right = -1;
  }
  return [left, right];
}
