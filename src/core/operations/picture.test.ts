import { expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../testing/raster.ts';
import { lumaOf } from '../../../testing/references/color.ts';
import { applyFilter } from '../../../testing/render.ts';

const image = noise(40, 20);

/** One stop brighter, by a share that the mask gives. */
const lifted = (shareAt) =>
  mapColors(image, (rgb, x, y) => rgb.map((light) => light * (1 + shareAt(x, y))));

it('reads an image on a mask socket as its encoded luma times its alpha', async () => {
  const mask = noise(40, 20, { seed: 3, alpha: true });
  const shareAt = (x, y) => 0.8 * lumaOf(pixelAt(mask, x, y).map(encode)) * pixelAt(mask, x, y)[3];
  const result = await applyFilter('exposure', { ev: 1, opacity: 0.8 }, { image, mask });
  expect(largestDifference(result, lifted(shareAt))).toBeLessThan(0.01);
});

it.each([8, 130])('stretches a mask %i wide to fit, in a preview too', async (width) => {
  const mask = raster(width, 3, (x) => [decode((x + 0.5) / width)]);
  const white = raster(40, 20, () => [1]);
  for (const scale of [1, 0.5]) {
    const result = await applyFilter('exposure', { ev: 1 }, { image: white, mask }, { scale });
    for (let x = 8 * scale; x < 32 * scale; x++) {
      expect(pixelAt(result, x, 5)[0] - 1).toBeCloseTo((x + 0.5) / (40 * scale), 2);
    }
  }
});
