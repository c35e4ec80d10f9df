import type { Point } from '../geometry.ts';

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
  const [a, b, c, d, e, f, g, h, last] = map;
  if (last === 0) return map;
  return [a / last, b / last, c / last, d / last, e / last, f / last, g / last, h / last, 1];
}

/** The matrix product: the map that does `inner`, then `outer`. */
export function multiply(outer: Homography, inner: Homography): Homography {
  const [a, b, c, d, e, f, g, h, i] = inner;
  const row = (x: number, y: number, z: number): [number, number, number] => [
    x * a + y * d + z * g,
    x * b + y * e + z * h,
    x * c + y * f + z * i,
  ];
  return normalized([
    ...row(outer[0], outer[1], outer[2]),
    ...row(outer[3], outer[4], outer[5]),
    ...row(outer[6], outer[7], outer[8]),
  ]);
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

export function apply([a, b, c, d, e, f, g, h, i]: Homography, [x, y]: Point): Point {
  const w = g * x + h * y + i;
  return [(a * x + b * y + c) / w, (d * x + e * y + f) / w];
}
