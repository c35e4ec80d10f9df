import { expect, it } from 'vitest';
import { largestDifference, mapColors, noise } from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(64, 16, { low: -0.2, high: 1.3, alpha: true });

it.each(EVERY_BACKEND)(
  'multiplies linear light by two to the power ev, on %s',
  async (_, backend) => {
    for (const ev of [-7, -0.35, 1, 3.5]) {
      const expected = mapColors(image, (rgb) => rgb.map((light) => light * 2 ** ev));
      expect(
        largestDifference(await applyFilter('exposure', { ev }, { image }, { backend }), expected),
      ).toBeLessThan(0.01);
    }
  },
);
