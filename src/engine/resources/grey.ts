import { estimateGrey } from '../../core/filters/color/estimate-grey.ts';
import { vectorOf } from '../../core/color/matrix.ts';
import { GREY } from '../../core/filters/color/white-balance.ts';
import {
  boundsOf,
  clampRect,
  grow,
  inPixels,
  longEdgeOf,
  scaledSize,
} from '../../core/geometry.ts';
import { defineProvider, MEASURED_EDGE } from './provider.ts';

/** Five pixels a side, of the measured picture: enough to even out noise. */
const REACH = 2;

const encoding = { profile: 'srgb', depth: 32, alpha: 'always' } as const;

export const grey = defineProvider({
  kind: GREY,
  async make({ args: { point }, picture }) {
    if (!point) return estimateGrey(await picture.pixels({ encoding }));
    const grid = scaledSize(picture.size, Math.min(1, MEASURED_EDGE / longEdgeOf(picture.size)));
    const [x, y] = inPixels(point, grid);
    const pixel = { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 };
    const region = clampRect(grow(pixel, REACH), boundsOf(grid));
    const { data } = await picture.pixels({ encoding, region });
    return vectorOf((channel) => {
      let sum = 0;
      for (let at = 0; at < data.length; at += 4) sum += data[at + channel]! * data[at + 3]!;
      return sum / (data.length / 4);
    });
  },
});
