import type { Point } from '../../../core/geometry.ts';
import { apply, type Homography } from '../../../core/homography.ts';
import { betweenFrames, levelWithin, type Grey, type GreyPyramid } from './grey-pyramid.ts';
import { SURVEY_EDGE } from './landmarks.ts';
import { leastSquares, type Match } from './least-squares.ts';
import type { Guess } from './refine.ts';

const STARS = 40;
/** The brightest of them, whose pairs are tried against each other. */
const LEADERS = 16;
const FEWEST_MATCHES = 8;
/** Pixels: how far a star may be from its match, and how far out its sky is measured. */
const NEAR = 3;

/**
 * Stars all look alike, so features cannot tell them apart, but the distances between them can. Any
 * two pairs of one length suggest a turn and a shift, and the one that lays most stars on stars wins.
 */
export function guessStars(anchor: GreyPyramid, frame: GreyPyramid): Guess | undefined {
  const level = Math.min(levelWithin(anchor, SURVEY_EDGE), frame.length - 1);
  const [fixed, moving] = [starsOf(anchor[level]!), starsOf(frame[level]!)];
  const targets = pairsOf(fixed);
  let best: Match[] = [];
  for (const { a, b, length } of pairsOf(moving)) {
    for (const target of targets.filter((pair) => Math.abs(pair.length - length) < NEAR)) {
      for (const [c, d] of [
        [target.a, target.b],
        [target.b, target.a],
      ] as const) {
        const map = leastSquares('similarity', [
          { from: a, to: c },
          { from: b, to: d },
        ]);
        const matches = map ? coinciding(moving, map, fixed) : [];
        if (matches.length > best.length) best = matches;
      }
    }
  }
  const map = best.length >= FEWEST_MATCHES ? leastSquares('similarity', best) : undefined;
  return map && { map: betweenFrames(map, level, level), level };
}

function pairsOf(stars: readonly Point[]): { a: Point; b: Point; length: number }[] {
  const leaders = stars.slice(0, LEADERS);
  return leaders.flatMap((a, index) =>
    leaders.slice(0, index).map((b) => ({ a, b, length: Math.hypot(a[0] - b[0], a[1] - b[1]) })),
  );
}

function coinciding(moving: readonly Point[], map: Homography, fixed: readonly Point[]): Match[] {
  return moving.flatMap((from) => {
    const [x, y] = apply(map, from);
    const to = fixed.find((star) => (star[0] - x) ** 2 + (star[1] - y) ** 2 < NEAR ** 2);
    return to ? [{ from, to }] : [];
  });
}

/** The peaks that stand highest above everything round them, brightest first. */
function starsOf({ width, height, data }: Grey): Point[] {
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const peaks: { at: Point; rise: number }[] = [];
  for (let y = NEAR; y < height - NEAR; y++) {
    for (let x = NEAR, at = y * width + NEAR; x < width - NEAR; x++, at++) {
      const value = data[at]!;
      // Of equal neighbours, as in a burnt-out core, only the first counts.
      if (around.some((step) => data[at + step]! + (step < 0 ? 1 : 0) > value)) continue;
      const sky = Math.max(...around.map((step) => data[at + NEAR * step]!));
      const light = around.reduce((sum, step) => sum + data[at + step]!, value);
      if (value > sky) peaks.push({ at: [x, y], rise: light - 9 * sky });
    }
  }
  return peaks
    .sort((a, b) => b.rise - a.rise)
    .slice(0, STARS)
    .map(({ at }) => at);
}
