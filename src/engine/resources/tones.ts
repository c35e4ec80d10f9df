import type { Tones } from '../../core/color/auto-light.ts';
import type { ResourceKind } from '../../core/filters/needs.ts';
import { defineProvider, MEASURED_ENCODING } from './provider.ts';

export const TONES: ResourceKind<Tones, undefined> = { name: 'tones' };

const STEPS = 400;

/** By CIELAB lightness. */
function binOfLight(light: number): number {
  const lightness = light > 216 / 24389 ? 1.16 * Math.cbrt(light) - 0.16 : 9.033 * light;
  return Math.round(STEPS * Math.min(Math.max(lightness, 0), 1));
}

export const tones = defineProvider({
  kind: TONES,
  // Auto measures a photo some twenty times.
  longEdge: 320,
  async make({ picture }) {
    const encoding = { ...MEASURED_ENCODING, depth: 32 } as const;
    const { data, width, height } = await picture.pixels({ encoding });
    const [lightness, peaks] = [new Float64Array(STEPS + 1), new Float64Array(STEPS + 1)];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        const [red, green, blue, alpha] = [data[at]!, data[at + 1]!, data[at + 2]!, data[at + 3]!];
        // A corner counts for a third of the middle.
        const outwards = ((x + 0.5) / width - 0.5) ** 2 + ((y + 0.5) / height - 0.5) ** 2;
        const bin = binOfLight(0.2126 * red + 0.7152 * green + 0.0722 * blue);
        lightness[bin]! += alpha / (1 + 4 * outwards);
        peaks[binOfLight(Math.max(red, green, blue))]! += alpha;
      }
    }
    return { lightness, peaks };
  },
});
