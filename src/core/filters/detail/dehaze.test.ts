import { expect, it } from 'vitest';
import { hueOf, hueTurn, labOf } from '../../../../testing/measures.ts';
import {
  cropped,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';

const AIR = [0.7, 0.75, 0.85];
const COLORS = [
  [0.3, 0.1, 0],
  [0, 0.25, 0.05],
  [0.2, 0, 0.3],
];

// Sky over ground whose every colour lacks one channel, as the dark channel prior assumes.
const scene = raster(180, 90, (x, y) => (y < 20 ? AIR : COLORS[((x >> 1) + (y >> 1)) % 3]));

/** Koschmieder's law: a share of the scene's light is replaced by the air's. */
const through = (hazeAt) =>
  mapColors(scene, (rgb, x) => rgb.map((own, c) => own + hazeAt(x) * (AIR[c] - own)));

it('in process 1, clears 85% of the haze at each distance, and leaves what is near', async () => {
  const hazeAt = (x) => [0, 0.3, 0.6][Math.floor(x / 60)];
  const result = await applyFilter(
    'dehaze',
    { amount: 100, process: 1 },
    { image: through(hazeAt) },
  );
  const expected = through((x) => 1 - (1 - hazeAt(x)) / (1 - 0.85 * hazeAt(x)));
  for (const x of [10, 70, 130]) {
    const band = { x, y: 0, width: 40, height: 90 };
    expect(largestDifference(cropped(result, band), cropped(expected, band))).toBeLessThan(2);
  }
});

const channelsOf = (picture, x, y) => pixelAt(picture, x, y).slice(0, 3).map(encode);
const lumaOf = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;
const spreadOf = (color) => Math.max(...color) - Math.min(...color);

it('gives the brightness of the scene with 85% of its haze gone, and more colour', async () => {
  const image = through(() => 0.5);
  const result = await applyFilter('dehaze', { amount: 100 }, { image });
  const clear = through(() => 1 - 0.5 / (1 - 0.85 * 0.5));
  for (const x of [90, 92, 94]) {
    const [hazy, found, wanted] = [image, result, clear].map((each) => channelsOf(each, x, 60));
    expect(lumaOf(found)).toBeCloseTo(lumaOf(wanted), 2);
    expect(spreadOf(found)).toBeGreaterThan(1.25 * spreadOf(hazy));
  }
  expect(channelsOf(result, 90, 5)).toEqual(AIR.map((air) => expect.closeTo(encode(air), 2)));
});

it('keeps the hue of a mauve sky over a peach horizon, which process 1 turns blue', async () => {
  const image = raster(90, 90, (_, y) => (y < 70 ? [0.4, 0.28, 0.42] : [0.9, 0.6, 0.45]));
  const turnIn = async (process) => {
    const result = await applyFilter('dehaze', { amount: 100, process }, { image });
    const hues = [image, result].map((each) => hueOf(labOf(pixelAt(each, 45, 20))));
    return Math.abs(hueTurn(...hues));
  };
  expect(await turnIn(2)).toBeLessThan(2);
  expect(await turnIn(1)).toBeGreaterThan(10);
});

it('drives no colour beyond black or white', async () => {
  const { data } = await applyFilter('dehaze', { amount: 100 }, { image: noise(64, 64) });
  expect(Math.min(...data)).toBeGreaterThan(-1e-4);
  expect(Math.max(...data)).toBeLessThan(1.001);
});

it('below zero, lays a thin veil of the air’s colour over what is near', async () => {
  const result = await applyFilter('dehaze', { amount: -100 }, { image: scene });
  const near = { x: 0, y: 40, width: 180, height: 50 };
  const expected = through(() => 0.04);
  expect(largestDifference(cropped(result, near), cropped(expected, near))).toBeLessThan(1);
});
