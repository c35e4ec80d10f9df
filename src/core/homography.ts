import type { Affine } from './affine.ts';
import type { Point } from './geometry.ts';

/**
 * A perspective map: nine numbers, row by row, acting on (x, y, 1). Between frames it acts on pixel
 * coordinates, with (0, 0) the centre of the top-left pixel.
 */
export type Homography = readonly [
  ...[number, number, number],
  ...[number, number, number],
  ...[number, number, number],
];

export const IDENTITY: Homography = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The same map with its last number 1, the form in which it is stored and compared. */
function normalized(map: Homography): Homography {
  const last = map[8];
  return last === 0 ? map : entrywise((at) => map[at]! / last);
}

function entrywise(entry: (at: number) => number): Homography {
  return IDENTITY.map((_, at) => entry(at)) as [...Homography];
}

/** The matrix product: the map that does `inner`, then `outer`. */
export function multiply(outer: Homography, inner: Homography): Homography {
  return normalized(
    entrywise((at) => {
      const column = at % 3;
      const row = at - column;
      return (
        outer[row]! * inner[column]! +
        outer[row + 1]! * inner[column + 3]! +
        outer[row + 2]! * inner[column + 6]!
      );
    }),
  );
}

/** The adjugate, which is the inverse but for a scale that makes no difference to the map. */
export function invert([a, b, c, d, e, f, g, h, i]: Homography): Homography {
  return normalized([
    e * i - f * h,
    c * h - b * i,
    b * f - c * e,
    f * g - d * i,
    a * i - c * g,
    c * d - a * f,
    d * h - e * g,
    b * g - a * h,
    a * e - b * d,
  ]);
}

export function apply(map: Homography, { 0: x, 1: y }: Point): Point {
  const w = map[6] * x + map[7] * y + map[8];
  return [(map[0] * x + map[1] * y + map[2]) / w, (map[3] * x + map[4] * y + map[5]) / w];
}

export function homographyOf([a, b, c, d, e, f]: Affine): Homography {
  return [a, c, e, b, d, f, 0, 0, 1];
}

/** The affine map that agrees with a perspective one at a point and just round it. */
export function tangentOf(map: Homography, point: Point): Affine {
  const [x, y] = apply(map, point);
  const w = weightOf(map, point);
  const [a, c] = [(map[0] - map[6] * x) / w, (map[1] - map[7] * x) / w];
  const [b, d] = [(map[3] - map[6] * y) / w, (map[4] - map[7] * y) / w];
  return [a, b, c, d, x - a * point[0] - c * point[1], y - b * point[0] - d * point[1]];
}

/** What a point's image is divided by. Its sign changes at the horizon. */
export function weightOf(map: Homography, [x, y]: Point): number {
  return map[6] * x + map[7] * y + map[8];
}
