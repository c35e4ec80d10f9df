import { perChannel } from '../../core/color/channels.ts';
import { HISTOGRAMS, type Histograms } from '../../core/filters/resource-kinds.ts';
import { CURVE_STEPS } from '../../core/operations/lookup.ts';
import { binOf, defineProvider } from './provider.ts';

export const histograms = defineProvider({
  kind: HISTOGRAMS,
  async make({ picture }) {
    const { data } = await picture.pixels();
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
});

function withPooled(separate: Histograms['separate']): Histograms {
  const [red, green, blue] = separate;
  const pooled = red.map((count, bin) => count + (green[bin] ?? 0) + (blue[bin] ?? 0));
  return { separate, linked: [pooled, pooled, pooled] };
}
