import { expect, it } from 'vitest';
import {
  channelOf,
  encode,
  largestDifference,
  pixelAt,
  raster,
  shrunk,
} from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';

/** Of a 24-megapixel photo, whose coarse blur has a sigma of 9.6 pixels. */
const WIDTH = 6000;

const waves = (period, stops = 0.03, level = 0.3) =>
  raster(WIDTH, 4, (x) => [level * 2 ** (stops * Math.cos((2 * Math.PI * x) / period))]);

/** How many times deeper waves of this period come out. */
async function responseTo(period, amount) {
  const image = waves(period);
  const result = await applyFilter('texture', { amount }, { image });
  const depthOf = (picture) =>
    Math.log2(pixelAt(picture, 3000, 2)[1] / pixelAt(picture, 3000 + period / 2, 2)[1]);
  return depthOf(result) / depthOf(image);
}

/** A Gaussian's response to a wave. */
const passed = (sigma, period) => Math.exp(-2 * ((Math.PI * sigma) / period) ** 2);

it.each([
  { amount: -100, gain: -0.9, fine: 1.92 },
  { amount: 50, gain: 0.65, fine: 0.96 },
])('at $amount, scales the band between two Gaussians', async ({ amount, gain, fine }) => {
  for (const period of [4, 10, 30, 100, 600]) {
    // The floor under the light thins the band.
    const band = (0.3 / 0.32) * passed(fine, period) * (1 - passed(9.6, period));
    expect(await responseTo(period, amount)).toBeCloseTo(1 + gain * band, 1);
  }
});

it('smooths blotches, and keeps pores and the shape of a face', async () => {
  const [pores, blotches, shape] = await Promise.all(
    [4, 30, 600].map((each) => responseTo(each, -100)),
  );
  expect(blotches).toBeLessThan(0.35);
  expect(Math.min(pores, shape)).toBeGreaterThan(0.95);
});

it.each([-100, 100])('at %d, leaves a strong edge as it is', async (amount) => {
  const image = raster(WIDTH, 4, (x) => [x < 3000 ? 0.02 : 0.5]);
  const result = await applyFilter('texture', { amount }, { image });
  expect(largestDifference(result, image)).toBeLessThan(amount < 0 ? 2 : 12);
});

it('changes no hue, and clips nothing', async () => {
  const image = raster(200, 4, (x) =>
    [1, 0.6, 0.4].map((share) => share * (x % 8 < 4 ? 0.98 : 0.7)),
  );
  const result = await applyFilter('texture', { amount: 100 }, { image });
  const [reds, greens] = [channelOf(result, 0), channelOf(result, 1)];
  expect(Math.max(...reds)).toBeLessThan(1);
  expect(encode(Math.min(...reds))).toBeLessThan(encode(0.7) - 0.03);
  expect(greens).toEqual(reds.map((red) => expect.closeTo(0.6 * red, 5)));
});

it.each([-100, 100])('at %d, a quarter-size preview is the export, scaled down', async (amount) => {
  const image = waves(40, 0.15);
  const preview = await applyFilter('texture', { amount }, { image }, { scale: 0.25 });
  const exported = shrunk(await applyFilter('texture', { amount }, { image }), 4);
  expect(largestDifference(exported, shrunk(image, 4))).toBeGreaterThan(3);
  expect(largestDifference(preview, exported)).toBeLessThan(1);
});
