import { setImmediate as breathe } from 'node:timers/promises';
import { clamp, type Point } from '../../../core/geometry.ts';
import { apply, invert, multiply, type Homography } from '../../../core/homography.ts';
import { fromLevel, levelWithin, type GreyPyramid } from './grey-pyramid.ts';
import { SURVEY_EDGE } from './landmarks.ts';
import type { Match } from './least-squares.ts';
import { missesOf, robustFit, type Fit } from './robust-fit.ts';
import { LARGEST_RADIUS, trackPatch } from './track-patch.ts';

export interface Surveyed {
  readonly pyramid: GreyPyramid;
  readonly landmarks: readonly Point[];
}

/** Roughly how a frame lies on an anchor. */
export interface Guess {
  /** From the frame to the anchor, in full-size pixels. */
  readonly map: Homography;
  /** The level of the anchor's pyramid on which it is right to a pixel or two. */
  readonly level: number;
}

/** How a frame lies on an anchor, with the matches that say so. */
export interface Link extends Fit {
  readonly matches: readonly Match[];
  /** The share of the landmarks in the overlap that were found where the map puts them. */
  readonly agreement: number;
}

const SEARCH_RADIUS = 7;
/** Pixels of the survey level. It allows for the parallax of a hand-held series. */
const AGREEING = 1.5;
const STRONGEST = 40;
/** Above the survey level, this many are enough to lead the way down. */
const COARSE_PATCHES = 150;
/** Pixels of a level. An error above this that has stopped falling is parallax, which no level mends. */
export const MISFIT = 0.3;

/** The variance of the map's own error, but for a constant. */
export function uncertaintyOf({ error, matches }: Pick<Link, 'error' | 'matches'>): number {
  return error ** 2 / matches.length;
}

/** Follows the anchor's landmarks down the pyramid, unless they show that the guess was wrong. */
export async function refine(
  anchor: Surveyed,
  frame: GreyPyramid,
  guess: Guess,
): Promise<Link | undefined> {
  const survey = levelWithin(anchor.pyramid, SURVEY_EDGE);
  let step: Step | undefined;
  let map = guess.map;
  for (let level = Math.max(guess.level, survey); level >= survey; level--) {
    // A second look, with the patches turned and scaled as the first found, reaches further out.
    const looks = level === guess.level ? 2 : 1;
    for (let look = 0; look < looks; look++) {
      // Reading the next frame takes a few turns of the event loop to get under way.
      await breathe();
      step = follow(anchor, frame, level, map, SEARCH_RADIUS);
      map = step?.map ?? map;
    }
  }
  if (!step) return undefined;

  const agreement = agreementOf(step, AGREEING * 2 ** survey);
  if (agreement === 0) return undefined;

  // Where the finest levels hold only noise or blur, a coarser one is the surer.
  let best = step;
  for (let level = Math.max(survey - 1, 0); level >= 0 && step; level--) {
    const coarser: Step = step;
    step = follow(anchor, frame, level, coarser.map, LARGEST_RADIUS, coarser.found);
    if (step && isSurer(step, best)) best = step;
    if (step && step.error > Math.max(MISFIT * 2 ** level, 0.85 * coarser.error)) break;
  }
  return { map: best.map, error: best.error, matches: best.matches, agreement };
}

/**
 * The share of the landmarks that bear the map out, or 0 if chance could explain it. Under a night
 * sky most landmarks are noise, so the strongest alone may also carry the vote.
 */
function agreementOf({ map, found, inOverlap }: Step, limit: number): number {
  const shares = [inOverlap, inOverlap.slice(0, STRONGEST)].map((voters) => {
    const matches = voters.flatMap((landmark) => found.get(landmark) ?? []);
    const share = missesOf(map, matches).filter((miss) => miss < limit).length / voters.length;
    // The fewer the landmarks, the larger the share of them that can agree by chance.
    return share >= 2.5 / Math.sqrt(voters.length + 3) ? share : 0;
  });
  return shares[0] || shares[1]!;
}

function isSurer(finer: Step, coarser: Step): boolean {
  // A few survivors may agree closely among themselves, and speak for only a corner of the frame.
  const representative = finer.matches.length >= coarser.matches.length / 2;
  return representative && uncertaintyOf(finer) <= 1.5 * uncertaintyOf(coarser);
}

interface Step extends Fit {
  readonly matches: readonly Match[];
  readonly found: ReadonlyMap<Point, Match>;
  readonly inOverlap: readonly Point[];
}

/**
 * Looks for landmarks on one level, and fits a map to those that it finds. Given `earlier` matches it
 * follows only those, each from where it was last seen, which parallax may have put far from the map.
 */
function follow(
  anchor: Surveyed,
  frame: GreyPyramid,
  level: number,
  map: Homography,
  largestRadius: number,
  earlier?: ReadonlyMap<Point, Match>,
): Step | undefined {
  const from = anchor.pyramid[level]!;
  const toFrame = multiply(invert(map), fromLevel(level));
  const zoom = zoomAt(toFrame, [from.width / 2, from.height / 2]);
  if (!(zoom > 0 && zoom < Infinity)) return undefined;
  const frameLevel = clamp(Math.round(Math.log2(zoom)), 0, frame.length - 1);
  const between = multiply(invert(fromLevel(frameLevel)), toFrame);
  const toLevel = invert(fromLevel(level));
  const radius = clamp(Math.floor(Math.min(from.width, from.height) / 8), 3, largestRadius);

  const isCoarse = level > levelWithin(anchor.pyramid, SURVEY_EDGE);
  const spacing = isCoarse
    ? Math.max(radius, Math.sqrt((from.width * from.height) / COARSE_PATCHES))
    : 3;
  const toAnchor = fromLevel(level);
  const to = frame[frameLevel]!;

  const found = new Map<Point, Match>();
  const inOverlap: Point[] = [];
  // On a small level many landmarks come to one patch.
  const taken = new Set<number>();
  (earlier ? [...earlier.keys()] : anchor.landmarks).forEach((landmark) => {
    const exact = apply(toLevel, landmark);
    const center: Point = [Math.round(exact[0]), Math.round(exact[1])];
    const place = Math.floor(center[1] / spacing) * from.width + Math.floor(center[0] / spacing);
    if (taken.has(place)) return;
    taken.add(place);
    const start = leftOver(earlier?.get(landmark), map, level);
    const moved = trackPatch(from, to, { center, radius }, between, start);
    if (moved !== 'outside') inOverlap.push(landmark);
    if (typeof moved === 'string') return;
    found.set(landmark, {
      from: apply(toFrame, [center[0] + moved[0], center[1] + moved[1]]),
      to: apply(toAnchor, center),
    });
  });
  const matches = [...found.values()];
  const fit = robustFit('homography', matches);
  return fit && { map: fit.map, error: fit.error, matches, found, inOverlap };
}

/** What the map leaves unexplained of a match, in pixels of a level. */
function leftOver(match: Match | undefined, map: Homography, level: number): Point {
  if (!match) return [0, 0];
  const at = apply(map, match.from);
  return [(at[0] - match.to[0]) / 2 ** level, (at[1] - match.to[1]) / 2 ** level];
}

/** How many times a map enlarges at a point. Not a number where it mirrors. */
function zoomAt(map: Homography, [x, y]: Point): number {
  const [at, right, below] = [apply(map, [x, y]), apply(map, [x + 1, y]), apply(map, [x, y + 1])];
  return Math.sqrt(
    (right[0] - at[0]) * (below[1] - at[1]) - (right[1] - at[1]) * (below[0] - at[0]),
  );
}
