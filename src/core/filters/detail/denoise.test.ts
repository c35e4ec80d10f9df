import { describe, expect, it } from 'vitest';
import { gaussianNoise, withNoise } from '../../../../testing/grain.ts';
import { psnr } from '../../../../testing/measures.ts';
import {
  channelOf,
  cropped,
  decode,
  encode,
  largestDifference,
  mapColors,
  raster,
  shrunk,
} from '../../../../testing/raster.ts';
import { gaussianBlur } from '../../../../testing/references/blur.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { deviationOf, meanOf } from '../../../../testing/statistics.ts';

/** A disc, fine stripes and a gradient. */
const clean = raster(168, 136, (x, y) => {
  if (Math.hypot(x - 30, y - 30) < 18) return [0.7, 0.3, 0.25].map(decode);
  return [decode(x > 130 && x % 8 < 4 ? 0.7 : 0.3 + y / 800)];
});
const grey = raster(136, 136, () => [decode(0.5)]);

const denoised = (image, params, options) => applyFilter('denoise', params, { image }, options);
const levelsOf = (picture, measure = ([red]) => red) =>
  channelOf(
    mapColors(picture, (rgb) => [255 * measure(rgb.map(encode))]),
    0,
  );

describe('denoise with auto', () => {
  it.each([6, 12, 25])('takes two thirds off the error of noise of %i levels', async (levels) => {
    const image = withNoise(clean, levels);
    const gain = psnr(await denoised(image, { auto: true }), clean) - psnr(image, clean);
    expect(gain).toBeGreaterThan(20 * Math.log10(3));
  });

  it('leaves a clean picture, and one with a level of noise, as they are', async () => {
    for (const image of [clean, withNoise(clean, 0.8)]) {
      expect(largestDifference(await denoised(image, { auto: true }), image)).toBeLessThan(0.001);
    }
  });

  it('does not take black lettering on white for noise', async () => {
    const image = raster(136, 136, (x, y) => [y % 24 < 8 && (x * x + y) % 7 < 3 ? 0 : 1]);
    expect(largestDifference(await denoised(image, { auto: true }), image)).toBeLessThan(0.001);
  });

  it('removes blotches of colour that are wider than a block', async () => {
    const blotches = gaussianBlur(withNoise(grey, 25), 2);
    const image = withNoise(blotches, 3, 2);
    const blotchiness = (picture) => deviationOf(levelsOf(picture, ([r, , b]) => r - b));
    const result = await denoised(image, { auto: true, chroma: 100 });
    expect(blotchiness(result)).toBeLessThan(0.4 * blotchiness(image));
  });

  it('removes a share of the noise that follows the slider up to its default', async () => {
    const image = withNoise(grey, 12);
    const grainOf = (picture) => deviationOf(levelsOf(picture, meanOf));
    for (const luma of [5, 10, 15]) {
      const result = await denoised(image, { auto: true, luma, detail: 0 });
      expect(grainOf(result) / grainOf(image)).toBeCloseTo(1 - luma / 25, 1);
    }
  });

  it('previews what it exports, scaled down', async () => {
    const image = withNoise(clean, 12);
    const exported = shrunk(await denoised(image, { auto: true }), 2);
    const preview = await denoised(image, { auto: true }, { scale: 0.5 });
    expect(psnr(preview, exported)).toBeGreaterThan(psnr(shrunk(image, 2), exported) + 10);
  });
});

describe('denoise by hand', () => {
  it('cleans colour alone without touching the mean of the channels', async () => {
    const image = withNoise(grey, 8);
    const result = await denoised(image, { luma: 0 });
    const blueness = (picture) => deviationOf(levelsOf(picture, ([, g, b]) => b - g));
    expect(blueness(result)).toBeLessThan(0.15 * blueness(image));
    const [before, after] = [image, result].map((each) => levelsOf(each, meanOf));
    expect(Math.max(...after.map((each, at) => Math.abs(each - before[at])))).toBeLessThan(0.01);
  });

  it('gives back any picture whose detail is far above the noise, as its transform is exact', async () => {
    const random = gaussianNoise(4);
    const image = raster(131, 21, () => [1, 2, 3].map(() => decode(40 + 10 * random())));
    const result = await denoised(image, { luma: 1, chroma: 1, detail: 0 });
    expect(largestDifference(result, image)).toBeLessThan(1);
  });

  it('rings by under two levels beside an edge', async () => {
    const image = raster(64, 32, (x) => [decode(x < 29 ? 0.2 : 0.8)]);
    expect(largestDifference(await denoised(image, { detail: 0 }), image)).toBeLessThan(2);
  });

  it('cleans the border of the picture nearly as well as its middle', async () => {
    const result = await denoised(withNoise(grey, 8), { detail: 0 });
    const border = cropped(result, { x: 0, y: 0, width: 136, height: 1 });
    expect(deviationOf(levelsOf(border))).toBeLessThan(8 / 4);
  });

  it('keeps the mean of light below 0 and above 1', async () => {
    for (const light of [-0.2, 6]) {
      const flat = raster(48, 48, () => [light]);
      const image = withNoise(flat, 8);
      const result = levelsOf(await denoised(image, { detail: 0 }));
      expect(Math.abs(meanOf(result) - meanOf(levelsOf(image)))).toBeLessThan(0.3);
      expect(deviationOf(result)).toBeLessThan(8 / 4);
    }
  });
});
