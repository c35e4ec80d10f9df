import { perChannel } from '../../color/channels.ts';
import { quantilesOf } from '../../color/histogram.ts';
import { binOf } from '../measurement.ts';
import type { Measurement } from '../measurement.ts';

const BINS = 1024;

/** The share of the picture that is taken to be nothing but haze. */
const HAZIEST = 0.02;

/** The encoded colour of the haze: the mean of the pixels whose darkest channel is lightest. */
export const AIRLIGHT: Measurement<readonly [number, number, number]> = {
  name: 'airlight',
  of({ data }) {
    const counts = new Float64Array(BINS + 1);
    const sums = perChannel(() => new Float64Array(BINS + 1));
    const [reds, greens, blues] = sums;
    for (let at = 0; at < data.length; at += 4) {
      const bin = binOf(Math.min(data[at]!, data[at + 1]!, data[at + 2]!), BINS);
      const alpha = data[at + 3]!;
      counts[bin]! += alpha;
      reds[bin]! += alpha * data[at]!;
      greens[bin]! += alpha * data[at + 1]!;
      blues[bin]! += alpha * data[at + 2]!;
    }
    const least = Math.max(Math.floor(quantilesOf(counts)(1 - HAZIEST) * BINS) - 1, 0);
    const haziest = (bins: Float64Array): number =>
      bins.subarray(least).reduce((total, each) => total + each, 0);
    const weight = 65535 * haziest(counts);
    return perChannel((channel) => (weight > 0 ? haziest(sums[channel]) / weight : 1));
  },
  follow: (before, now, share) =>
    perChannel((channel) => before[channel] + share * (now[channel] - before[channel])),
};
