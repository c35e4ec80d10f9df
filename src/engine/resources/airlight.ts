import { perChannel } from '../../core/color/channels.ts';
import { quantilesOf } from '../../core/color/histogram.ts';
import { AIRLIGHT } from '../../core/filters/detail/dehaze.ts';
import { binOf, defineProvider } from './provider.ts';

const BINS = 1024;

/** The share of the picture that is taken to be nothing but haze. */
const HAZIEST = 0.02;

/** The mean of the pixels whose darkest channel is lightest. */
export const airlight = defineProvider({
  kind: AIRLIGHT,
  async make({ picture }) {
    const { data } = await picture.pixels();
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
});
