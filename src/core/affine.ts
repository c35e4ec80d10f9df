import type { Point, Size } from './geometry.ts';

/** Takes (x, y) to (ax + cy + e, bx + dy + f): the order of SVG's and CSS's `matrix()`. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const UNMOVED: Affine = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Affine {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number = x): Affine {
  return [x, 0, 0, y, 0, 0];
}

/** Takes one rectangle at the origin to another. */
export function stretching(from: Size, to: Size): Affine {
  return scaling(to.width / from.width, to.height / from.height);
}

/** Clockwise on screen, and exact at quarter turns. */
export function rotation(degrees: number): Affine {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const cosine = exact(Math.cos((degrees * Math.PI) / 180));
  const sine = exact(Math.sin((degrees * Math.PI) / 180));
  return [cosine, sine, -sine, cosine, 0, 0];
}

/** Does each map in turn, from the first. */
export function inTurn(...maps: readonly Affine[]): Affine {
  return maps.reduce(([a, b, c, d, e, f], next) => {
    const [p, q, r, s] = next;
    return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, ...mapPoint(next, [e, f])];
  }, UNMOVED);
}

/** Does `map` about the centre of `from`, and puts that on the centre of `to`. */
export function aboutCenters(from: Size, map: Affine, to: Size): Affine {
  const centered = translation(-from.width / 2, -from.height / 2);
  return inTurn(centered, map, translation(to.width / 2, to.height / 2));
}

/** Leans upright lines clockwise. */
export function skewing(degrees: number): Affine {
  return [1, 0, -Math.tan((degrees * Math.PI) / 180), 1, 0, 0];
}

/** The most that a map lengthens a line: its larger singular value. */
export function stretchOf([a, b, c, d]: Affine): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}

export function inverseOf([a, b, c, d, e, f]: Affine): Affine {
  const area = a * d - b * c;
  return inTurn(translation(-e, -f), [d / area, -b / area, -c / area, a / area, 0, 0]);
}

export function mapPoint([a, b, c, d, e, f]: Affine, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export type Edges = readonly [left: number, top: number, right: number, bottom: number];

/** The edges of the upright box round a rectangle that has been mapped. */
export function mapEdges(map: Affine, [left, top, right, bottom]: Edges): Edges {
  return boxRound([left, right].flatMap((x) => [top, bottom].map((y) => mapPoint(map, [x, y]))));
}

export function boxRound(points: readonly Point[]): Edges {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}
