import { expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(64, 16, { low: -0.2, high: 1.3, alpha: true });
const p = encode(0.18);

function curve(x, amount) {
  if (x <= 0 || x >= 1) return x;
  return x < p ? p * (x / p) ** amount : 1 - (1 - p) * ((1 - x) / (1 - p)) ** amount;
}

it.each(EVERY_BACKEND)(
  'follows the S-curve, and spares what is outside it, on %s',
  async (_, backend) => {
    for (const amount of [0.3, 0.8, 1.4, 6]) {
      const expected = mapColors(image, (rgb) =>
        rgb.map((light) => decode(curve(encode(light), amount))),
      );
      expect(
        largestDifference(
          await applyFilter('contrast', { amount }, { image }, { backend }),
          expected,
        ),
      ).toBeLessThan(0.1);
    }
  },
);

it.each(EVERY_BACKEND)(
  'holds black, white and middle grey at any amount, on %s',
  async (_, backend) => {
    const anchors = raster(3, 1, (x) => [[0, 0.18, 1][x]]);
    for (const amount of [0, 0.05, 0.25, 2, 10]) {
      const result = await applyFilter('contrast', { amount }, { image: anchors }, { backend });
      expect(largestDifference(result, anchors)).toBeLessThan(0.01);
    }
  },
);
