import { apply, type Homography } from '../../../core/homography.ts';
import { leastSquares, unknownsOf, type Match, type Motion } from './least-squares.ts';

export interface Fit {
  readonly map: Homography;
  /** The median distance by which the map misses a match. */
  readonly error: number;
}

const MOTIONS: readonly Motion[] = ['translation', 'similarity', 'homography'];

/** Enough to draw four good matches 99 times in 100 when half of them are bad. */
const TRIALS = 72;
/** Trials are judged on at most this many matches. */
const JURY = 100;
const REWEIGHTINGS = 5;
/** In median misses. For Gaussian errors this is Tukey's usual 4.685 sigma. */
const OUTLYING = 4;
/** Pixels. Misses below this are rounding, and tell no motion from another. */
const EXACT = 0.005;

export function missesOf(map: Homography, matches: readonly Match[]): Float64Array {
  const misses = new Float64Array(matches.length);
  for (let index = 0; index < misses.length; index++) {
    const { from, to } = matches[index]!;
    const at = apply(map, from);
    misses[index] = Math.sqrt((at[0] - to[0]) ** 2 + (at[1] - to[1]) ** 2);
  }
  return misses;
}

/**
 * The map that most of the matches agree on, of a motion no freer than `freest`. A freer motion has
 * to earn its unknowns, or it would swing wildly away from where a few matches happen to be.
 */
export function robustFit(freest: Motion, matches: readonly Match[]): Fit | undefined {
  const fits = MOTIONS.slice(0, MOTIONS.indexOf(freest) + 1).flatMap((motion) => {
    const enough = matches.length >= 2 * unknownsOf(motion) - 1;
    const start = enough ? leastMedian(motion, matches) : undefined;
    return start ? [{ motion, ...reweighted(motion, matches, start) }] : [];
  });
  // Torr's geometric robust information criterion, with the noise that the closest fit leaves.
  const sigma = Math.max(EXACT, Math.min(...fits.map(({ error }) => error)));
  const costs = fits.map(({ motion, map }) =>
    missesOf(map, matches).reduce(
      (cost, miss) => cost + Math.min((miss / sigma) ** 2, OUTLYING ** 2),
      unknownsOf(motion) * Math.log(4 * matches.length),
    ),
  );
  return fits[costs.indexOf(Math.min(...costs))];
}

function fitOf(map: Homography, matches: readonly Match[]): Fit {
  return { map, error: missesOf(map, matches).sort()[matches.length >> 1]! };
}

/** Whether the median miss is under `error`, which takes no sorting to tell. */
function beats(map: Homography, matches: readonly Match[], error: number): boolean {
  const misses = missesOf(map, matches);
  let under = 0;
  for (let index = 0; index < misses.length; index++) if (misses[index]! < error) under++;
  return under > misses.length >> 1;
}

/** Rousseeuw's least median of squares. The draws are seeded, so the same frames align the same. */
function leastMedian(motion: Motion, matches: readonly Match[]): Fit | undefined {
  let seed = 1;
  const draw = (): Match => matches[(seed = (seed * 48271) % 0x7fffffff) % matches.length]!;
  const length = unknownsOf(motion) / 2;
  const jury = matches.filter((_, index) => index % Math.ceil(matches.length / JURY) === 0);
  let best: Fit | undefined;
  for (let trial = 0; trial < (TRIALS * length) / 4; trial++) {
    const map = leastSquares(motion, trial === 0 ? matches : Array.from({ length }, draw));
    if (map && beats(map, jury, best?.error ?? Infinity)) best = fitOf(map, jury);
  }
  return best && fitOf(best.map, matches);
}

/** Least squares under Tukey's biweight. */
function reweighted(motion: Motion, matches: readonly Match[], start: Fit): Fit {
  let fit = start;
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const limit = OUTLYING * Math.max(fit.error, EXACT);
    const weights = missesOf(fit.map, matches).map((miss) =>
      miss < limit ? (1 - (miss / limit) ** 2) ** 2 : 0,
    );
    fit = fitOf(leastSquares(motion, matches, weights) ?? fit.map, matches);
  }
  return fit;
}
