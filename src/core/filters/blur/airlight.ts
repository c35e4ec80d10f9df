import { perChannel } from '../../color/channels.ts';
import { quantilesOf } from '../../color/histogram.ts';
import type { Measurement } from '../measurement.ts';

const BINS = 1024;

/** The share of the picture that is taken to be nothing but haze. */
const HAZIEST = 0.02;

/** The encoded colour of the haze: the mean of the pixels whose darkest channel is lightest. */
export const AIRLIGHT: Measurement<readonly [number, number, number]> = {
  name: 'airlight',
  of({ data }) {
    const sample = (at: number): number => (data[at] ?? 0) / 65535;
    const binAt = (at: number): number =>
      Math.round(Math.min(sample(at), sample(at + 1), sample(at + 2)) * BINS);
    const counts = new Float64Array(BINS + 1);
    for (let at = 0; at < data.length; at += 4) {
      const bin = binAt(at);
      counts[bin] = (counts[bin] ?? 0) + sample(at + 3);
    }
    const least = Math.floor(quantilesOf(counts)(1 - HAZIEST) * BINS) - 1;

    const haziest: number[] = [];
    for (let at = 0; at < data.length; at += 4) if (binAt(at) >= least) haziest.push(at);
    const weight = haziest.reduce((sum, at) => sum + sample(at + 3), 0);
    return perChannel((channel) => {
      const total = haziest.reduce((sum, at) => sum + sample(at + channel) * sample(at + 3), 0);
      return weight > 0 ? total / weight : 1;
    });
  },
  follow: (before, now, share) =>
    perChannel((channel) => before[channel] + share * (now[channel] - before[channel])),
};
