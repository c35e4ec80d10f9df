import { expect, it } from 'vitest';
import { decode, largestDifference, mapColors, noise, raster } from '../../../../testing/raster.ts';
import { lumaOf } from '../../../../testing/references/color.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(64, 16, { low: -0.2, high: 1.3, alpha: true });

it.each(EVERY_BACKEND)('mixes with linear luma, on %s', async (_, backend) => {
  for (const amount of [0, 0.4, 1.7, 10]) {
    const expected = mapColors(image, (rgb) =>
      rgb.map((light) => amount * light + (1 - amount) * lumaOf(rgb)),
    );
    expect(
      largestDifference(
        await applyFilter('saturation', { amount }, { image }, { backend }),
        expected,
      ),
    ).toBeLessThan(0.05);
  }
});

it.each([0, 10])('leaves black, grey and white as they are at %i', async (amount) => {
  const greys = raster(3, 1, (x) => [decode(x / 2)]);
  expect(
    largestDifference(await applyFilter('saturation', { amount }, { image: greys }), greys),
  ).toBeLessThan(0.01);
});
