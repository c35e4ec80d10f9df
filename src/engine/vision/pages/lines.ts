// Straight lines among edge points: a Hough transform in which each point votes only near its own
// direction (O'Gorman and Clowes, 1976), so that writing and texture make none.

import { clamp, type Point, type Size } from '../../../core/geometry.ts';
import type { EdgePoint } from './edges.ts';

/** The points at which nx x + ny y is `offset`, for a unit vector (nx, ny). */
export interface Line {
  readonly nx: number;
  readonly ny: number;
  readonly offset: number;
}

export interface SeenLine extends Line {
  /** The length of edge that lies along it between two of its points. */
  seenBetween(from: Point, to: Point): number;
}

const DIRECTIONS = 180;
/** In degrees, either way. */
const VOTING_ARC = 3;
/** How far from a line, in pixels and as a cosine, an edge still counts towards it. */
const NEAR = 2.5;
const ALIKE = Math.cos(Math.PI / 15);
const MAX_LINES = 48;
const LEAST_VOTES = 20;

export function crossingOf(a: Line, b: Line): Point {
  const sine = a.nx * b.ny - a.ny * b.nx;
  return [(a.offset * b.ny - b.offset * a.ny) / sine, (b.offset * a.nx - a.offset * b.nx) / sine];
}

function pointsAlong(
  { nx, ny, offset }: Line,
  points: readonly EdgePoint[],
  near: number,
): EdgePoint[] {
  return points.filter(
    (each) =>
      Math.abs(nx * each.x + ny * each.y - offset) < near &&
      Math.abs(nx * each.nx + ny * each.ny) > ALIKE,
  );
}

/** By total least squares. */
function lineThrough(points: readonly EdgePoint[]): Line {
  const mean = (term: (point: EdgePoint) => number): number =>
    points.reduce((sum, point) => sum + term(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const spread = mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2);
  const along = Math.atan2(2 * mean(({ x, y }) => (x - cx) * (y - cy)), spread) / 2;
  const [nx, ny] = [-Math.sin(along), Math.cos(along)];
  return { nx, ny, offset: nx * cx + ny * cy };
}

function withEdges(line: Line, points: readonly EdgePoint[], reach: number): SeenLine {
  const placeOf = (x: number, y: number): number =>
    clamp(Math.round(reach + line.ny * x - line.nx * y), 0, 2 * reach);
  // A slanting edge has fewer points than it is long, so each stands for the place after it too.
  const sums = new Uint16Array(2 * reach + 1);
  for (const { x, y } of pointsAlong(line, points, NEAR))
    sums.fill(1, placeOf(x, y), placeOf(x, y) + 2);
  sums.forEach((seen, place) => (sums[place] = seen + (sums[place - 1] ?? 0)));
  return {
    ...line,
    seenBetween: (from, to) =>
      Math.abs((sums[placeOf(to[0], to[1])] ?? 0) - (sums[placeOf(from[0], from[1])] ?? 0)),
  };
}

function normalOf(direction: number): Point {
  const angle = (Math.PI * direction) / DIRECTIONS;
  return [Math.cos(angle), Math.sin(angle)];
}

/** The longest first. Each takes its points' votes with it, so that no line is found twice. */
export function linesAmong(points: readonly EdgePoint[], { width, height }: Size): SeenLine[] {
  const reach = Math.ceil(Math.hypot(width, height));
  const offsets = 2 * reach + 1;
  const votes = new Int16Array(DIRECTIONS * offsets);
  const normals = Array.from({ length: DIRECTIONS }, (_, direction) => normalOf(direction));
  function vote({ x, y, nx, ny }: EdgePoint, weight: number): void {
    const own = Math.round((DIRECTIONS * Math.atan2(ny, nx)) / Math.PI) + 2 * DIRECTIONS;
    for (let near = own - VOTING_ARC; near <= own + VOTING_ARC; near++) {
      const [cosine, sine] = normals[near % DIRECTIONS] ?? [0, 0];
      const bin = (near % DIRECTIONS) * offsets + reach + Math.floor(cosine * x + sine * y);
      votes[bin] = (votes[bin] ?? 0) + weight;
    }
  }
  for (const point of points) vote(point, 1);

  const peaks: number[] = [];
  votes.forEach((count, bin) => count >= LEAST_VOTES && peaks.push(bin));
  const countOf = (bin: number): number => votes[bin] ?? 0;
  const unclaimed = new Set(points);
  const lines: SeenLine[] = [];
  while (lines.length < MAX_LINES && peaks.some((bin) => countOf(bin) >= LEAST_VOTES)) {
    const bin = peaks.reduce((best, each) => (countOf(each) > countOf(best) ? each : best));
    const [nx, ny] = normalOf(Math.floor(bin / offsets));
    const rough = { nx, ny, offset: (bin % offsets) - reach + 0.5 };
    const nearby = pointsAlong(rough, points, 4 * NEAR);
    const refit = (line: Line): Line => lineThrough(pointsAlong(line, nearby, NEAR / 2));
    const line = refit(refit(rough));
    for (const point of [rough, line].flatMap((each) => pointsAlong(each, nearby, NEAR / 2))) {
      if (unclaimed.delete(point)) vote(point, -1);
    }
    lines.push(withEdges(line, nearby, reach));
  }
  return lines;
}
