import { expect, it } from 'vitest';
import { colorsOf, filterColors, near } from '../../../../testing/color-checks.ts';
import { decode, noise, raster } from '../../../../testing/raster.ts';
import { EVERY_BACKEND, applyFilter } from '../../../../testing/render.ts';

const PAINTS = [
  [0.8, 0.2, 0.1],
  [0.1, 0.3, 0.7],
  [0.9, 0.9, 0.4],
];

it.each(EVERY_BACKEND)('takes each cluster of colours to its mean, on %s', async (_, backend) => {
  const paintAt = (x: number) => PAINTS[x < 40 ? 0 : x < 56 ? 1 : 2]!;
  const image = raster(60, 1, (x) =>
    paintAt(x).map((value) => decode(value + (x % 2 ? 0.04 : -0.04))),
  );
  const result = await applyFilter('palette', { colors: 3 }, { image }, { backend });
  expect(colorsOf(result)).toEqual(near(Array.from({ length: 60 }, (_, x) => paintAt(x))));
});

it.each([1, 5, 32])('leaves exactly %i colours', async (colors) => {
  const result = await applyFilter('palette', { colors }, { image: noise(2000, 1) });
  expect(new Set(colorsOf(result).map(String)).size).toBe(colors);
});

it('spends no colour on transparent pixels, and keeps a picture that has fewer', async () => {
  const hidden = Array.from({ length: 20 }, () => [0, 1, 0, 0]);
  for (const colors of [3, 8]) {
    const result = await filterColors('palette', { colors }, [...PAINTS, ...hidden]);
    expect(result.slice(0, 3)).toEqual(near(PAINTS));
  }
});
