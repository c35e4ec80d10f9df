// How selective HSL and black and white near white and black.

import { expect, it } from 'vitest';
import { chromaOf, hueOf, hueTurn, labOf, lightnessOf } from '../../../../testing/measures.ts';
import { decode, pixelAt, raster, seededRandom } from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { HSL_BANDS } from './selective-hsl.ts';

const SKIN = [0.9, 0.73, 0.62];
const SUNSET = [1, 0.55, 0.3];
const SKY = [0.45, 0.62, 0.85];

const everyBand = (suffix, value) =>
  Object.fromEntries(Object.keys(HSL_BANDS).map((band) => [band + suffix, value]));
const atLuminance = (value, image) =>
  applyFilter('selective-hsl', everyBand('Luminance', value), { image });
const swatch = (color) => raster(1, 1, () => color.map(decode));
const labAt = async (value, color) => labOf(pixelAt(await atLuminance(value, swatch(color)), 0, 0));

/** One colour from shade to full light. */
const shades = (color) =>
  raster(64, 1, (x) => color.map((value) => decode((value * (x + 1)) / 64 / Math.max(...color))));

it('in the middle tones, luminance multiplies lightness, which is the cube root of light', async () => {
  const color = [0.3, 0.2, 0.1];
  for (const value of [0.7, 0.9, 1.1, 1.3]) {
    const [red] = pixelAt(await atLuminance(value, swatch(color)), 0, 0);
    expect(Math.cbrt(red / decode(color[0]))).toBeCloseTo(value, 2);
  }
});

it('no luminance takes a channel of any colour past white or black', async () => {
  const random = seededRandom(3);
  const image = raster(64, 16, () => [random(), random(), random() ** 0.1].map(decode));
  for (const value of [0, 1.3, 2]) {
    const { data } = await atLuminance(value, image);
    expect(Math.max(...data)).toBeLessThan(1.0001);
    expect(Math.min(...data)).toBeGreaterThan(-0.0001);
  }
});

it.each([[SKIN], [SUNSET], [SKY]])(
  '%j keeps its colour and shading at both ends',
  async (color) => {
    const before = labOf(color.map(decode));
    const [darkest, lightest] = [await labAt(0, color), await labAt(2, color)];
    expect(darkest[0]).toBeGreaterThan(8);
    expect(lightest[0]).toBeGreaterThan(before[0] + 8);
    expect(lightest[0]).toBeLessThan(93);
    expect(chromaOf(lightest)).toBeGreaterThan(0.4 * chromaOf(before));
    expect(Math.abs(hueTurn(hueOf(before), hueOf(lightest)))).toBeLessThan(10);

    for (const value of [0, 2]) {
      const ramp = lightnessOf(await atLuminance(value, shades(color)));
      expect(ramp).toEqual(ramp.toSorted((a, b) => a - b));
    }
  },
);

it('every step of the slider makes a colour lighter', async () => {
  const steps = [];
  for (let value = 0; value <= 2; value += 0.125) steps.push((await labAt(value, SKY))[0]);
  for (const [index, lightness] of steps.slice(1).entries())
    expect(lightness).toBeGreaterThan(steps[index]);
});

it('black and white’s mixer no longer burns skin, as it did at process 1', async () => {
  async function lightest(process) {
    const params = { ...everyBand('', 100), process };
    return lightnessOf(await applyFilter('black-white', params, { image: swatch(SKIN) }))[0];
  }
  expect(await lightest(1)).toBeGreaterThan(100);
  expect(await lightest(2)).toBeLessThan(95);
  expect(await lightest(2)).toBeGreaterThan(labOf(SKIN.map(decode))[0] + 8);
});
