import { describe, expect, it } from 'vitest';
import { withNoise } from '../../../../testing/grain.ts';
import { largestDifference, mapColors, noise, raster, shrunk } from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';

const sky = raster(48, 40, () => [0.01, 0.012, 0.02]);
const mended = (image, params = {}, options = {}) =>
  applyFilter('hot-pixels', params, { image }, options);

/** `shape` is the share of `color` that is added so far from a pixel near the middle. */
const withSpot = (picture, color, shape) =>
  mapColors(picture, (rgb, x, y) =>
    rgb.map((each, at) => each + color[at] * shape(x - 21, y - 18)),
  );

const dot = (x, y) => Number(x === 0 && y === 0);
/** What demosaicing makes of a red or a blue photosite. */
const tent = (x, y) => Math.max(1 - Math.abs(x) / 2, 0) * Math.max(1 - Math.abs(y) / 2, 0);
const glow =
  (sigma, offset = 0) =>
  (x, y) =>
    Math.exp(-((x - offset) ** 2 + y ** 2) / (2 * sigma ** 2));

describe('hot pixels', () => {
  it.each([
    ['a white dot', [1, 1, 1], dot],
    ['a faint green dot', [0, 0.05, 0], dot],
    ['a red photosite', [0.8, -0.05, 0], tent],
    ['a blue photosite above white', [0, -0.2, 4], tent],
  ])('removes %s, in a preview too', async (_, color, shape) => {
    const image = withSpot(sky, color, shape);
    expect(largestDifference(await mended(image), sky)).toBeLessThan(0.05);
    for (const scale of [0.25, 0.375]) {
      const flat = raster(48 * scale, 40 * scale, () => [0.01, 0.012, 0.02]);
      expect(largestDifference(await mended(image, {}, { scale }), flat)).toBeLessThan(0.1);
    }
    expect(largestDifference(shrunk(image, 4), shrunk(sky, 4))).toBeGreaterThan(2);
  });

  it('finds one in noise, and changes nothing else', async () => {
    const noisy = withNoise(sky, 3);
    const result = await mended(withSpot(noisy, [0.6, 0, 0], tent));
    expect(largestDifference(result, noisy)).toBeLessThan(4 * 3);
    const changed = result.data.filter((each, at) => Math.abs(each - noisy.data[at]) > 1e-6);
    expect(changed.length).toBeLessThanOrEqual(3 * 9);
  });

  it.each([
    ['a sharp star', [1, 1, 1], glow(0.5)],
    ['an orange star between pixels', [1, 0.6, 0.3], glow(0.6, 0.4)],
    ['a small red lamp', [1, 0, 0], glow(1)],
    ['a square catchlight', [1, 1, 1], (x, y) => Number(x >> 1 === 0 && y >> 1 === 0)],
    ['a hair', [1, 1, 1], (x, y) => Number(x === y)],
  ])('spares %s at any sensitivity', async (_, color, shape) => {
    const image = withSpot(sky, color, shape);
    expect(largestDifference(await mended(image, { sensitivity: 100 }), image)).toBeLessThan(0.01);
  });

  it('spares the finest texture', async () => {
    const image = noise(64, 64);
    expect(largestDifference(await mended(image), image)).toBeLessThan(0.01);
  });

  it('leaves a faint one at a low sensitivity', async () => {
    const image = withSpot(sky, [0, 0.05, 0], dot);
    expect(largestDifference(await mended(image, { sensitivity: 10 }), image)).toBeLessThan(0.01);
  });

  it('mends one once, wherever the bands of a large picture meet', async () => {
    const flat = raster(8192, 80, () => [0.01]);
    const image = raster(8192, 80, (x, y) => [y >= 4 && y < 76 && x === 10 * y ? 1 : 0.01]);
    expect(largestDifference(await mended(image), flat)).toBeLessThan(0.05);
  });
});
