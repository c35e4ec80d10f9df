import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { rolledOffColor } from '../../../../testing/references/exposure.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(64, 16, { low: -0.2, high: 1.3, alpha: true });

it.each(EVERY_BACKEND)(
  'multiplies linear light by two to the power ev, on %s',
  async (_, backend) => {
    for (const ev of [-7, -0.35, 1, 3.5]) {
      const expected = mapColors(image, (rgb) => rgb.map((light) => light * 2 ** ev));
      expect(
        largestDifference(await applyFilter('exposure', { ev }, { image }, { backend }), expected),
      ).toBeLessThan(0.01);
    }
  },
);

describe('with rollOff', () => {
  const exposed = (picture, ev, options) =>
    applyFilter('exposure', { ev, rollOff: true }, { image: picture }, options);
  const colorAfter = async (color, ev) =>
    pixelAt(
      await exposed(
        raster(1, 1, () => color),
        ev,
      ),
      0,
      0,
    ).slice(0, 3);
  const inRange = noise(64, 16, { alpha: true });

  it.each(EVERY_BACKEND)('follows its curve, on %s', async (_, backend) => {
    for (const ev of [-4, -0.35, 0.7, 3.5]) {
      const expected = mapColors(inRange, (rgb) => rolledOffColor(rgb, ev));
      expect(largestDifference(await exposed(inRange, ev, { backend }), expected)).toBeLessThan(
        0.02,
      );
    }
  });

  it('upwards, brightens every channel, clips none, and keeps the hue', async () => {
    const channel = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
    const colors = fc.uniqueArray(channel, { minLength: 3, maxLength: 3 });
    const placeOfMiddle = (color) => {
      const [low, middle, high] = color.toSorted((a, b) => a - b);
      return (middle - low) / (high - low);
    };
    const property = fc.asyncProperty(colors, fc.constantFrom(0.1, 0.7, 2), async (color, ev) => {
      const result = await colorAfter(color, ev);
      expect(result.every((light, index) => light > color[index] && light < 1)).toBe(true);
      expect(placeOfMiddle(result)).toBeCloseTo(placeOfMiddle(color), 2);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('twice is once by the sum', async () => {
    const twice = await exposed(await exposed(inRange, 0.5), 1);
    expect(largestDifference(twice, await exposed(inRange, 1.5))).toBeLessThan(0.02);
  });

  it.each([-2, 1])('moves shadows by the whole of %d stops', async (ev) => {
    expect(Math.log2((await colorAfter([0.02], ev))[1] / 0.02)).toBeCloseTo(ev, 2);
  });

  it('keeps white, and what is brighter, on the way up, and darkens it on the way down', async () => {
    expect((await colorAfter([1], 3))[1]).toBeCloseTo(1, 5);
    expect((await colorAfter([6], 3))[1]).toBeCloseTo(6, 4);
    expect((await colorAfter([1], -1))[1]).toBeCloseTo(0.5 / Math.sqrt(0.35 + 0.65 / 4), 4);
  });

  it('drives a colour that is beyond sRGB no further out', async () => {
    const [red, green] = await colorAfter([0.6, -0.03, 0.01], 2);
    expect(green / red).toBeCloseTo(-0.05, 5);
  });
});
