import { NOISE_PROFILE } from '../../core/filters/detail/denoise.ts';
import type { Rect, Size } from '../../core/geometry.ts';
import { estimateNoise } from '../../core/noise/estimate.ts';
import { PATCH, patchesOf, type Patch } from '../../core/noise/patches.ts';
import type { Axis, Noise } from '../../core/noise/profile.ts';
import { defineProvider, LINEAR_ENCODING, MEASURED_ENCODING } from './provider.ts';

const TILE = 4 * PATCH;
const MOST_TILES = 48;

/** Keeps patches off a JPEG's blocks, whose seams are part of its noise. */
const INSET = 3;

/** Tiles spread evenly over a picture, or all of a small one. */
function tilesOf({ width, height }: Size): Rect[] {
  const spread = (length: number, most: number): [start: number, length: number][] => {
    const patches = Math.floor((length - INSET) / PATCH);
    if (patches * PATCH <= most * TILE) return patches > 0 ? [[INSET, patches * PATCH]] : [];
    return Array.from({ length: most }, (_, index) => {
      const middle = ((index + 0.5) * patches * PATCH) / most;
      return [INSET + PATCH * Math.floor((middle - TILE / 2) / PATCH), TILE];
    });
  };
  const across = Math.min(Math.ceil(Math.sqrt((MOST_TILES * width) / height)), MOST_TILES);
  return spread(height, Math.round(MOST_TILES / across)).flatMap(([y, tall]) =>
    spread(width, across).map(([x, wide]) => ({ x, y, width: wide, height: tall })),
  );
}

export const noiseProfile = defineProvider({
  kind: NOISE_PROFILE,
  // Reducing a picture averages its noise away.
  longEdge: Infinity,
  async make({ picture, signal }) {
    const encoding = picture.isScene ? LINEAR_ENCODING : MEASURED_ENCODING;
    const patches: Patch[] = [];
    for (const region of tilesOf(picture.size)) {
      signal?.throwIfAborted();
      const pixels = await picture.pixels({ encoding, region });
      patches.push(...patchesOf(pixels));
    }
    return estimateNoise(patches, picture.isScene);
  },
  follow(before, now, share) {
    const between = (axis: Axis, curve: keyof Noise): number[] =>
      before[axis][curve].map((was, at) => was + share * (now[axis][curve][at]! - was));
    const followed = (axis: Axis): Noise => ({
      byBrightness: between(axis, 'byBrightness'),
      byBand: between(axis, 'byBand'),
    });
    return { luma: followed('luma'), chroma: followed('chroma') };
  },
});
