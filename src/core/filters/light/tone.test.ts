import fc from 'fast-check';
import { expect, it } from 'vitest';
import { colorsOf, expectFormula, filterColors, held } from '../../../../testing/color-checks.ts';
import { encode, pixelAt, raster } from '../../../../testing/raster.ts';
import { rolledOff } from '../../../../testing/references/exposure.ts';
import { smoothstep } from '../../../../testing/references/color.ts';
import { applyFilter } from '../../../../testing/render.ts';

const stopsAt = (picture: Parameters<typeof pixelAt>[0], x: number) =>
  Math.log2(pixelAt(picture, x, 4)[1]);

/** A flat picture is all one surface, so its tone in process 1 is a plain formula. */
function flatTone(light: number, { highlights = 0, shadows = 0, whites = 0, blacks = 0 }) {
  const surface = Math.log2(light + 1 / 1024);
  const bright = smoothstep(-3.5, 0.5, surface);
  const ramp = surface + Math.sqrt(surface ** 2 + 0.3);
  const recovery = 2 ** (0.0042 * Math.min(highlights, 0) * ramp * bright);
  const gain =
    2 ** (0.024 * shadows * (1 - smoothstep(-8, -1, surface)) + 0.012 * highlights * bright);
  const moved = (light * recovery * gain) / (1 + (gain - 1) * held(light));
  const white = 2 ** ((0.008 * whites * moved ** 2) / (moved ** 2 + 0.16));
  return moved * white * Math.max(0, 1 + (0.00014 * blacks * held(1 - moved)) / (moved + 0.01));
}

it.each([
  { shadows: 80, highlights: -100, whites: 30, blacks: -50 },
  { shadows: -60, highlights: 70, whites: -100, blacks: 100 },
])('process 1 follows its curve on flat pictures at %o', async (sliders) => {
  const params = { ...sliders, process: 1 };
  for (const light of [0.004, 0.03, 0.18, 0.7, 4]) {
    await expectFormula('tone', params, () => [0, 1, 2].map(() => flatTone(light, sliders)), {
      image: raster(8, 8, () => [light]),
    });
  }
});

/** Softplus, in stops. */
const ramp = (stops: number) => 0.36 * Math.log2(1 + 2 ** (stops / 0.36));

it.each([
  { shadows: 100, highlights: -100 },
  { shadows: -60, highlights: 70 },
])('is an exposure that depends on the brightness, on flat pictures at %o', async (params) => {
  for (const light of [0.0005, 0.004, 0.03, 0.18, 0.7, 4, 16]) {
    const stops = Math.log2(light + 1 / 1024);
    const ev =
      0.0055 * params.shadows * ramp(-2.5 - stops) + 0.0048 * params.highlights * ramp(stops + 2.1);
    const result = await applyFilter('tone', params, { image: raster(8, 8, () => [light]) });
    expect(stopsAt(result, 4)).toBeCloseTo(Math.log2(rolledOff(light, ev)), 2);
  }
});

it('opens deep blacks by over three stops, and keeps black itself', async () => {
  const image = raster(256, 8, (x) => [x < 128 ? 0.001 : 0]);
  const result = await applyFilter('tone', { shadows: 100 }, { image });
  expect(stopsAt(result, 20) - stopsAt(image, 20)).toBeGreaterThan(3);
  expect(pixelAt(result, 200, 4)).toEqual([0, 0, 0, 1]);
});

it.each([-6, -3.5, -1.2])(
  'keeps folds of a stop whole at %d stops, with both at their ends',
  async (level) => {
    const image = raster(640, 8, (x) => [2 ** (level + 0.5 * Math.cos((Math.PI * x) / 20))]);
    const result = await applyFilter('tone', { shadows: 100, highlights: -100 }, { image });
    const depth = stopsAt(result, 320) - stopsAt(result, 340);
    expect(depth).toBeGreaterThan(0.92);
    expect(depth).toBeLessThan(1.3);
  },
);

it('never turns the order of tones round', async () => {
  const image = raster(257, 8, (x) => [2 ** (x / 16 - 12)]);
  const end = fc.constantFrom(-100, 0, 100);
  const settings = fc.record({ highlights: end, shadows: end, whites: end, blacks: end });
  const property = fc.asyncProperty(settings, async (params) => {
    const greys = colorsOf(await applyFilter('tone', params, { image })).map(([grey]) => grey);
    expect(greys).toEqual(greys.toSorted((a, b) => a - b));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('opens shadows with their texture whole, and leaves the highlights', async () => {
  const image = raster(256, 8, (x) => [x < 128 ? 2 ** (-4.5 + 0.1 * (x % 2)) : 0.7]);
  const result = await applyFilter('tone', { shadows: 100 }, { image });
  expect(stopsAt(result, 60) - stopsAt(image, 60)).toBeGreaterThan(1);
  // The same lift by a curve alone would leave half of it.
  expect(stopsAt(result, 61) - stopsAt(result, 60)).toBeGreaterThan(0.09);
  expect(stopsAt(result, 200)).toBeCloseTo(stopsAt(image, 200), 2);
});

it('draws no halo beside a skyline', async () => {
  const image = raster(1024, 8, (x) => [x < 512 ? 0.02 : 0.6]);
  const greys = colorsOf(await applyFilter('tone', { shadows: 100, highlights: -100 }, { image }));
  const drift = greys.map(([grey], x) => Math.abs(grey - greys.at(x < 512 ? 0 : -1)![0]));
  expect(255 * Math.max(...drift)).toBeLessThan(3);
});

it('brings light from beyond white back into range', async () => {
  const [[grey = NaN] = []] = await filterColors('tone', { highlights: -100 }, [[encode(1.4)]]);
  expect(grey).toBeLessThan(1);
});
