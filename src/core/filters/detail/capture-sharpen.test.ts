import { describe, expect, it } from 'vitest';
import { withNoise } from '../../../../testing/grain.ts';
import { perPixel, psnr } from '../../../../testing/measures.ts';
import { channelOf, encode, pixelAt, raster } from '../../../../testing/raster.ts';
import { gaussianBlur } from '../../../../testing/references/blur.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { deviationOf } from '../../../../testing/statistics.ts';

const sharpened = (image, params = {}) =>
  applyFilter('capture-sharpen', { amount: 50, ...params }, { image });
const bars = raster(64, 24, (x) => [x % 16 < 8 ? 0.1 : 0.4]);

describe('capture sharpening', () => {
  it.each([0.7, 1.2])('takes a quarter off the squared error of a blur of %f', async (radius) => {
    const soft = gaussianBlur(bars, radius);
    expect(psnr(await sharpened(soft, { radius }), bars)).toBeGreaterThan(
      psnr(soft, bars) - 10 * Math.log10(0.75),
    );
  });

  it('gives a faint wave the gain of two steps of Van Cittert', async () => {
    const image = raster(48, 8, (x) => [0.3 + 0.001 * Math.cos((2 * Math.PI * x) / 12)]);
    const lost = 1 - Math.exp(-2 * (Math.PI / 12) ** 2);
    // A pixel on the slope, which no limit on halos touches.
    const [found] = pixelAt(await sharpened(image, { radius: 1, masking: 0 }), 26, 4);
    expect((found - 0.3) / 0.0005).toBeCloseTo(1 + lost + lost ** 2, 2);
  });

  it('draws a halo of under a twentieth of an edge', async () => {
    const levels = channelOf(await sharpened(gaussianBlur(bars, 0.7)), 0).map(encode);
    const halo = Math.max(Math.max(...levels) - encode(0.4), encode(0.1) - Math.min(...levels));
    expect(halo).toBeLessThan((encode(0.4) - encode(0.1)) / 20);
  });

  it('leaves noise as it is, unless masking is off', async () => {
    const image = withNoise(
      raster(136, 72, () => [0.2]),
      5,
    );
    const grainOf = (picture) => deviationOf(perPixel(picture, ([r, g, b]) => r + 2 * g + b));
    const growth = async (params) => grainOf(await sharpened(image, params)) / grainOf(image);
    expect(await growth({})).toBeLessThan(1.15);
    expect(await growth({ masking: 0 })).toBeGreaterThan(1.3);
  });
});
