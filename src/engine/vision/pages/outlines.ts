// Four-sided outlines among straight lines, judged by how much of each side is really there.

import type { Point, Size } from '../../../core/geometry.ts';
import {
  distanceBetween,
  isConvex,
  sidesOf,
  turnOf,
  type Quad,
} from '../../../core/perspective.ts';
import { crossingOf, type Line, type SeenLine } from './lines.ts';

export interface Outline {
  readonly quad: Quad;
  readonly score: number;
}

/** Cosines of the widest angle between opposite sides, and of the sharpest corner. */
const OPPOSITE = Math.cos((40 * Math.PI) / 180);
const ADJACENT = Math.cos((50 * Math.PI) / 180);

/** The least that a side can be: in length, as a share of the picture's short edge, and in what is seen of it. */
const SHORTEST = 0.12;
const LEAST_SEEN = 0.55;

/** What a pixel of missing edge costs, beside one that is seen. */
const GAP_COST = 1.5;

/** A thing's edges end at its corners. One that runs on past them, over this stretch, costs this share of its side. */
const BEYOND = { from: 6, to: 22, cost: 0.5 };

/** An outline that the frame cuts off is partly a guess, so it must be this much plainer to win. */
const CUT_SHARE = 0.4;

/** A corner may lie this share of the picture outside it. */
const OVERHANG = 0.03;

function cosineOf(a: Line, b: Line): number {
  return Math.abs(a.nx * b.nx + a.ny * b.ny);
}

function isOnPicture([x, y]: Point, { width, height }: Size, overhang: number): boolean {
  return Math.max(Math.abs(x / width - 0.5), Math.abs(y / height - 0.5)) <= 0.5 + overhang;
}

/** From 0 to 1: how much of an edge is seen just past `to`. */
function overrunOf(line: SeenLine, from: Point, to: Point): number {
  const length = distanceBetween(from, to);
  const past = (by: number): Point => [
    to[0] + ((to[0] - from[0]) * by) / length,
    to[1] + ((to[1] - from[1]) * by) / length,
  ];
  return line.seenBetween(past(BEYOND.from), past(BEYOND.to)) / (BEYOND.to - BEYOND.from);
}

function scoreOf(line: SeenLine, from: Point, to: Point, { width, height }: Size): number {
  const length = distanceBetween(from, to);
  const seen = line.seenBetween(from, to);
  const counts = length >= SHORTEST * Math.min(width, height) && seen >= LEAST_SEEN * length;
  if (!counts) return -Infinity;
  const overrun = (overrunOf(line, from, to) + overrunOf(line, to, from)) * BEYOND.cost;
  return seen * (1 - overrun) - GAP_COST * (length - seen);
}

/** Where a line leaves the picture, each way. */
function endsOf(line: Line, size: Size): Point[] {
  const frame = [0, size.width].map((offset) => ({ nx: 1, ny: 0, offset }));
  frame.push(...[0, size.height].map((offset) => ({ nx: 0, ny: 1, offset })));
  return frame.map((edge) => crossingOf(line, edge)).filter((end) => isOnPicture(end, size, 1e-9));
}

/** A line that joins two others, and its corners on them. */
interface Rung {
  readonly line: SeenLine;
  readonly left: Point;
  readonly right: Point;
  readonly score: number;
}

/** Where both rails run on out of the picture, a side parallel to the rung closes what is seen. */
function cutOutlines(left: SeenLine, right: SeenLine, rung: Rung, size: Size): Outline[] {
  const { nx, ny, offset } = rung.line;
  const heightOf = ([x, y]: Point): number => nx * x + ny * y - offset;
  return [-1, 1].flatMap((way) => {
    const [leftEnd, rightEnd] = [left, right].map((rail) =>
      endsOf(rail, size).find((end) => way * heightOf(end) > 0),
    );
    if (!leftEnd || !rightEnd) return [];
    const rails =
      scoreOf(left, rung.left, leftEnd, size) + scoreOf(right, rung.right, rightEnd, size);
    const far = {
      nx,
      ny,
      offset: offset + way * Math.min(way * heightOf(leftEnd), way * heightOf(rightEnd)),
    };
    const quad = [rung.left, rung.right, crossingOf(right, far), crossingOf(left, far)] as const;
    return { quad, score: CUT_SHARE * (rung.score + rails) };
  });
}

function outlinesBetween(
  left: SeenLine,
  right: SeenLine,
  lines: readonly SeenLine[],
  size: Size,
): Outline[] {
  const rungs = lines.flatMap((line): Rung[] => {
    if (Math.max(cosineOf(line, left), cosineOf(line, right)) > ADJACENT) return [];
    const ends = [crossingOf(line, left), crossingOf(line, right)] as const;
    const score = scoreOf(line, ...ends, size);
    const fits = score > -Infinity && ends.every((end) => isOnPicture(end, size, OVERHANG));
    return fits ? [{ line, left: ends[0], right: ends[1], score }] : [];
  });
  const whole = oppositesAmong(rungs, ({ line }) => line).map(([near, far]): Outline => {
    const rails =
      scoreOf(left, near.left, far.left, size) + scoreOf(right, near.right, far.right, size);
    return {
      quad: [near.left, near.right, far.right, far.left],
      score: near.score + far.score + rails,
    };
  });
  return [...whole, ...rungs.flatMap((rung) => cutOutlines(left, right, rung, size))].filter(
    ({ quad, score }) => score > 0 && isConvex(quad),
  );
}

function oppositesAmong<Each>(all: readonly Each[], lineOf: (each: Each) => Line): [Each, Each][] {
  return all.flatMap((one, index) =>
    all
      .slice(index + 1)
      .filter((other) => cosineOf(lineOf(one), lineOf(other)) >= OPPOSITE)
      .map((other): [Each, Each] => [one, other]),
  );
}

/** Clockwise, from the start of the side that runs most nearly to the right. */
function upright([a, b, c, d]: Quad): Quad {
  const [p, q, r, s]: Quad = turnOf(a, b, c) > 0 ? [a, b, c, d] : [d, c, b, a];
  const turns: Quad[] = [
    [p, q, r, s],
    [q, r, s, p],
    [r, s, p, q],
    [s, p, q, r],
  ];
  const rightward = ([from, to, farTo, farFrom]: Quad): number =>
    (to[0] - from[0]) / distanceBetween(from, to) +
    (farTo[0] - farFrom[0]) / distanceBetween(farFrom, farTo);
  return turns.reduce((best, turn) => (rightward(turn) > rightward(best) ? turn : best));
}

/** Two outlines that share a corner are two views of one thing. */
function areAlike(a: Quad, b: Quad): boolean {
  const near = 0.04 * Math.max(...sidesOf(a).map((side) => distanceBetween(...side)));
  return a.some((corner) => b.some((other) => distanceBetween(corner, other) < near));
}

/** The plainest first. */
export function outlinesAmong(lines: readonly SeenLine[], size: Size, most: number): Quad[] {
  const outlines = oppositesAmong(lines, (line) => line).flatMap((rails) =>
    outlinesBetween(...rails, lines, size),
  );
  const kept: Quad[] = [];
  for (const { quad } of outlines.sort((a, b) => b.score - a.score)) {
    if (kept.length < most && !kept.some((other) => areAlike(other, quad)))
      kept.push(upright(quad));
  }
  return kept;
}
