import { describe, expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
  seededRandom,
} from '../../../../testing/raster.ts';
import { gaussianBlur } from '../../../../testing/references/blur.ts';
import { lumaOf } from '../../../../testing/references/color.ts';
import { applyFilter } from '../../../../testing/render.ts';

describe('clarity', () => {
  const toneAt = (picture, x) => encode(pixelAt(picture, x, 0)[0]);

  // Faint texture is its own detail, so it grows by 1 + 2 × the amount, or falls by 0.9 × it.
  it.each([
    [50, 2],
    [100, 3],
    [-50, 0.55],
  ])('at %i, multiplies faint texture by %f', async (amount, factor) => {
    const image = raster(240, 2, (x) => [decode(0.5 + 0.01 * Math.cos((Math.PI * x) / 6))]);
    const result = await applyFilter('clarity', { amount, size: 0.06 }, { image });
    expect((toneAt(result, 120) - toneAt(result, 126)) / 0.02).toBeCloseTo(factor, 1);
    expect((toneAt(result, 120) + toneAt(result, 126)) / 2).toBeCloseTo(0.5, 3);
  });

  it('puts no halo round a strong edge, where an unsharp mask would add 150 steps', async () => {
    const image = raster(240, 2, (x) => [decode(x < 120 ? 0.2 : 0.8)]);
    const result = await applyFilter('clarity', { amount: 100 }, { image });
    expect(largestDifference(result, image)).toBeLessThan(2);
  });
});

describe('denoise in process 1', () => {
  const clean = raster(96, 64, (x, y) => {
    if (Math.hypot(x - 30, y - 30) < 18) return [0.7, 0.3, 0.25].map(decode);
    return [decode(x > 60 && x % 8 < 4 ? 0.8 : 0.15 + y / 400)];
  });

  /** Near enough Gaussian, with a deviation of 8 steps. */
  const random = seededRandom(3);
  const grain = () => (random() + random() + random() - 1.5) * (16 / 255);
  const image = mapColors(clean, (rgb) => rgb.map((light) => decode(encode(light) + grain())));

  function errorOf({ data }, measure = ([red]) => red) {
    let total = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [found, wanted] = [data, clean.data].map((each) => each.slice(at, at + 3).map(encode));
      total += (measure(found) - measure(wanted)) ** 2;
    }
    return Math.sqrt(total / (data.length / 4));
  }

  it('more than halves the error of a noisy picture, edges and stripes included', async () => {
    expect(errorOf(await applyFilter('denoise', { process: 1 }, { image }))).toBeLessThan(
      0.5 * errorOf(image),
    );
  });

  it('cleans colour alone without touching luma', async () => {
    const result = await applyFilter('denoise', { process: 1, luma: 0 }, { image });
    const blueness = (rgb) => rgb[2] - lumaOf(rgb);
    expect(errorOf(result, blueness)).toBeLessThan(0.35 * errorOf(image, blueness));
    expect(errorOf(result, lumaOf)).toBeCloseTo(errorOf(image, lumaOf), 4);
  });

  it('hardly changes a clean picture', async () => {
    const result = await applyFilter('denoise', { process: 1 }, { image: clean });
    expect(largestDifference(result, clean)).toBeLessThan(4);
  });
});

describe('deconvolve', () => {
  const truth = raster(32, 20, (x, y) => [(x >> 2) % 2 === 0 && y > 6 ? 0.7 : 0.1]);
  const image = gaussianBlur(truth, 1.2);

  const combined = (a, b, how) =>
    mapColors(a, (rgb, x, y) => rgb.map((value) => how(value, pixelAt(b, x, y)[0])));
  const lifted = (picture, by) => mapColors(picture, (rgb) => rgb.map((value) => value + by));
  const errorOf = ({ data }) => Math.hypot(...data.map((value, at) => value - truth.data[at]));

  it("follows Richardson and Lucy's iteration, on light lifted clear of zero", async () => {
    const seen = lifted(image, 0.004);
    let estimate = seen;
    for (let done = 0; done < 4; done++) {
      const ratio = combined(seen, gaussianBlur(estimate, 1.2), (a, b) => a / b);
      estimate = combined(estimate, gaussianBlur(ratio, 1.2), (a, b) => a * b);
    }
    const result = await applyFilter('deconvolve', { sigma: 1.2, iterations: 4 }, { image });
    expect(largestDifference(result, lifted(estimate, -0.004))).toBeLessThan(0.1);
  });

  it('comes nearer to the sharp picture with more iterations', async () => {
    const after = async (iterations) =>
      errorOf(await applyFilter('deconvolve', { sigma: 1.2, iterations }, { image }));
    expect(await after(10)).toBeLessThan(0.8 * errorOf(image));
    expect(await after(50)).toBeLessThan(await after(10));
  });

  it('leaves grain below the threshold as it is', async () => {
    const grain = noise(20, 20, { low: 0.49, high: 0.51 });
    const result = await applyFilter('deconvolve', { threshold: 0.03 }, { image: grain });
    expect(largestDifference(result, grain)).toBeLessThan(0.05);
  });
});
