import type { Point } from '../geometry.ts';
import { polyline, type ToneCurve } from './tone-curve.ts';

/** How much of a picture lies at each of some evenly spaced values, from 0 to 1. */
export type Histogram = Float64Array;

interface Bin {
  readonly value: number;
  /** The share of the picture that is darker than this bin, and that is no lighter. */
  readonly below: number;
  readonly through: number;
}

function occupiedBinsOf(histogram: Histogram): Bin[] {
  const total = histogram.reduce((sum, count) => sum + count, 0);
  const bins: Bin[] = [];
  let seen = 0;
  histogram.forEach((count, index) => {
    if (count === 0) return;
    const value = index / (histogram.length - 1);
    bins.push({ value, below: seen / total, through: (seen + count) / total });
    seen += count;
  });
  return bins;
}

/** The value that a share of the picture lies below, for any share. An empty histogram is even. */
export function quantilesOf(histogram: Histogram): (share: number) => number {
  const bins = occupiedBinsOf(histogram);
  return (share) => (bins.find(({ through }) => through > share) ?? bins.at(-1))?.value ?? share;
}

/** The curve that spreads a picture evenly from black to white. One flat tone is left as it is. */
export function equalizing(histogram: Histogram): ToneCurve {
  const bins = occupiedBinsOf(histogram);
  const darkest = bins[0]?.through ?? 1;
  if (bins.length < 2) return (value) => value;
  return polyline(bins.map(({ value, through }) => [value, (through - darkest) / (1 - darkest)]));
}

/** The curve that takes each value to the one of the same rank in `target`. */
export function matching(histogram: Histogram, target: Histogram): ToneCurve {
  const valueAt = quantilesOf(target);
  const points = occupiedBinsOf(histogram).map(({ value, below, through }): Point => [
    value,
    valueAt((below + through) / 2),
  ]);
  // Specks too small to have been measured may lie beyond both ends.
  if (points[0]?.[0] !== 0) points.unshift([0, 0]);
  if (points.at(-1)?.[0] !== 1) points.push([1, 1]);
  return polyline(points);
}
