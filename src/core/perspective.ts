// A rectangle as a camera sees it: four corners, and the maps between it and them.

import type { Edges } from './affine.ts';
import type { Point, Size } from './geometry.ts';
import { multiply, type Homography } from './homography.ts';

export type Quad = readonly [
  topLeft: Point,
  topRight: Point,
  bottomRight: Point,
  bottomLeft: Point,
];

export function mapQuad([a, b, c, d]: Quad, change: (corner: Point) => Point): Quad {
  return [change(a), change(b), change(c), change(d)];
}

export function cornersOf([left, top, right, bottom]: Edges): Quad {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function sidesOf([a, b, c, d]: Quad): (readonly [from: Point, to: Point])[] {
  return [
    [a, b],
    [b, c],
    [c, d],
    [d, a],
  ];
}

export function distanceBetween(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function meanOf(points: readonly Point[]): Point {
  const along = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0);
  return [along(0) / points.length, along(1) / points.length];
}

/** Twice the area of a triangle: positive if it runs clockwise on screen. */
export function turnOf(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
}

/** Corners that are this near to lying on a line, beside the largest turn, show nothing. */
const FLATTEST = 1e-4;

/** Only a convex quad is a view of a rectangle. It may run either way round. */
export function isConvex([a, b, c, d]: Quad): boolean {
  const turns = [turnOf(a, b, c), turnOf(b, c, d), turnOf(c, d, a), turnOf(d, a, b)];
  const least = Math.max(FLATTEST * Math.max(...turns.map(Math.abs)), 1e-12);
  return turns.every((turn) => turn > least) || turns.every((turn) => turn < -least);
}

/** From a rectangle at the origin to a convex quad. Heckbert, "Fundamentals of Texture Mapping". */
export function ontoQuad({ width, height }: Size, [a, b, c, d]: Quad): Homography {
  const area = turnOf(b, c, d);
  const across = turnOf(c, d, a) / area;
  const down = turnOf(a, b, c) / area;
  const row = (axis: 0 | 1): [number, number, number] => [
    across * b[axis] - a[axis],
    down * d[axis] - a[axis],
    a[axis],
  ];
  const fromSquare: Homography = [...row(0), ...row(1), across - 1, down - 1, 1];
  return multiply(fromSquare, [1 / width, 0, 0, 0, 1 / height, 0, 0, 0, 1]);
}

/** In diagonals of the picture: a 30 mm lens on full frame, and what is believable. */
const FOCAL_LENGTH = { usual: 0.7, least: 0.25, most: 10 };

/** How far the corners' error may move the cosine between the sides, for a square of focal length. */
const DOUBT = 0.002;

/**
 * The true width over height of a rectangle seen at `quad` in an uncropped photo: Zhang and He,
 * "Whiteboard Scanning and Image Enhancement" (2007). That its sides are square to each other gives
 * the focal length, unless two of them look parallel, where a usual lens is assumed.
 */
export function aspectSeenAt(quad: Quad, { width, height }: Size): number {
  const diagonal = Math.hypot(width, height);
  const centered = mapQuad(quad, ([x, y]) => [
    (x - width / 2) / diagonal,
    (y - height / 2) / diagonal,
  ]);
  const [ux, vx, , uy, vy, , uz, vz] = ontoQuad({ width: 1, height: 1 }, centered);
  const lengths = Math.hypot(ux, uy) * Math.hypot(vx, vy);
  const [flat, deep] = [(ux * vx + uy * vy) / lengths, (uz * vz) / lengths];
  const { usual, least, most } = FOCAL_LENGTH;
  const square = (DOUBT ** 2 * usual ** 2 - flat * deep) / (DOUBT ** 2 + deep ** 2);
  const focal = square >= least ** 2 && square <= most ** 2 ? Math.sqrt(square) : usual;
  return Math.hypot(ux, uy, focal * uz) / Math.hypot(vx, vy, focal * vz);
}
