import type { Vector3 } from '../../../../core/color/matrix.ts';
import { HSL_BANDS, type HslBand } from '../../../../core/filters/color/selective-hsl.ts';

export type BandWeight = readonly [band: HslBand, weight: number];

/** Below this spread between the channels, a sample's hue is only noise. */
const LEAST_CHROMA = 3 / 255;

const BANDS = Object.keys(HSL_BANDS) as HslBand[];

/** The two bands that an encoded colour lies between, the stronger first. A grey has none. */
export function bandWeightsOf([red, green, blue]: Vector3): BandWeight[] {
  const largest = Math.max(red, green, blue);
  const chroma = largest - Math.min(red, green, blue);
  if (chroma < LEAST_CHROMA) return [];
  const sixths =
    largest === red
      ? (green - blue) / chroma
      : largest === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  const hue = (60 * sixths + 360) % 360;
  const index = BANDS.findLastIndex((band) => HSL_BANDS[band] <= hue);
  const [below = 'red', above = 'red'] = BANDS.slice(index);
  const share = (hue - HSL_BANDS[below]) / ((HSL_BANDS[above] || 360) - HSL_BANDS[below]);
  const eased = share * share * (3 - 2 * share);
  const weights: BandWeight[] = [
    [below, 1 - eased],
    [above, eased],
  ];
  return weights.sort((a, b) => b[1] - a[1]);
}
