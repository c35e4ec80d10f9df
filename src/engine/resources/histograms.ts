import { perChannel } from '../../color/channels.ts';
import type { Histogram } from '../../color/histogram.ts';
import { CURVE_STEPS } from '../../operations/lookup.ts';
import { binOf } from '../measurement.ts';
import type { Measurement } from '../measurement.ts';

/** For each of red, green and blue: its own histogram, or that of all three when they are linked. */
export type Histograms = Readonly<
  Record<'separate' | 'linked', readonly [Histogram, Histogram, Histogram]>
>;

/** Of encoded values. Each pixel counts by its alpha. */
export const HISTOGRAMS: Measurement<Histograms> = {
  name: 'histograms',
  of({ data }) {
    const separate = perChannel(() => new Float64Array(CURVE_STEPS + 1));
    const [red, green, blue] = separate;
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3]!;
      red[binOf(data[at]!, CURVE_STEPS)]! += alpha;
      green[binOf(data[at + 1]!, CURVE_STEPS)]! += alpha;
      blue[binOf(data[at + 2]!, CURVE_STEPS)]! += alpha;
    }
    return withPooled(separate);
  },
  follow: (before, now, share) =>
    withPooled(
      perChannel((channel) =>
        before.separate[channel].map(
          (count, bin) => count + share * (now.separate[channel][bin]! - count),
        ),
      ),
    ),
};

function withPooled(separate: Histograms['separate']): Histograms {
  const [red, green, blue] = separate;
  const pooled = red.map((count, bin) => count + (green[bin] ?? 0) + (blue[bin] ?? 0));
  return { separate, linked: [pooled, pooled, pooled] };
}
