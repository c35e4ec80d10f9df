import { HOT_PIXELS } from '../../core/filters/detail/hot-pixels.ts';
import { boundsOf, clampRect, grow } from '../../core/geometry.ts';
import { findHotPixels, HOT_PIXEL_REACH, type HotPixel } from '../../core/noise/hot-pixels.ts';
import { defineProvider, LINEAR_ENCODING } from './provider.ts';

/** Few enough that a frame for the canvas never waits long behind a band. */
const BAND_PIXELS = 1 << 19;

/** Far more than a sensor has after a long exposure. */
const MOST_SPOTS = 50_000;

export const hotPixels = defineProvider({
  kind: HOT_PIXELS,
  longEdge: Infinity,
  async make({ picture, signal }) {
    const whole = boundsOf(picture.size);
    const height = Math.max(Math.floor(BAND_PIXELS / whole.width), 8 * HOT_PIXEL_REACH);
    let spots: HotPixel[] = [];
    for (let y = 0; y < whole.height; y += height) {
      signal?.throwIfAborted();
      const region = clampRect(grow({ ...whole, y, height }, 0, HOT_PIXEL_REACH), whole);
      const pixels = await picture.pixels({ encoding: LINEAR_ENCODING, region });
      spots = spots
        .concat(findHotPixels(pixels, region))
        .sort((a, b) => b.prominence - a.prominence)
        .slice(0, MOST_SPOTS);
    }
    return spots;
  },
});
