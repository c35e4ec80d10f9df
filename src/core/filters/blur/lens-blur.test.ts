import { describe, expect, it } from 'vitest';
import {
  cropped,
  decode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const totalLight = ({ data }) =>
  data.reduce((sum, value, index) => sum + (index % 4 === 0 ? value : 0), 0);
const lamp = (side) => raster(side, side, (x, y) => [x === side / 2 && y === side / 2 ? 1 : 0]);

/** The share of a disc that lies beyond a line `offset` radii from its centre. */
const segment = (offset) => (Math.acos(offset) - offset * Math.sqrt(1 - offset ** 2)) / Math.PI;

describe.each(EVERY_BACKEND)('on %s', (_, backend) => {
  const blur = (params, inputs) =>
    applyFilter('lens-blur', { highlights: 0, depthRange: 0, ...params }, inputs, { backend });

  it.each([5, 14, 40, 100])(
    'a point becomes an even disc of radius %i, with the same light',
    async (radius) => {
      const side = 4 * Math.ceil(0.7 * radius) + 8;
      const result = await blur({ radius }, { image: lamp(side) });
      const level = (share) =>
        Math.PI * radius ** 2 * pixelAt(result, side / 2 + Math.round(share * radius), side / 2)[0];
      expect(Math.abs(level(0) - 1)).toBeLessThan(0.1);
      expect(Math.abs(level(0.6) - 1)).toBeLessThan(0.1);
      expect(level(1.35)).toBeLessThan(0.02);
      expect(totalLight(result)).toBeCloseTo(1, 1);
    },
  );

  it('six blades make a hexagon, which turns', async () => {
    const upright = await blur({ radius: 48, aperture: 'bladed' }, { image: lamp(128) });
    const turned = await blur({ radius: 48, aperture: 'bladed', angle: 30 }, { image: lamp(128) });
    // At the disc's area, its corners are 52.8 pixels out and its sides 45.7.
    expect(pixelAt(upright, 64, 64 + 48)[0]).toBeGreaterThan(2 * pixelAt(upright, 64 + 48, 64)[0]);
    expect(pixelAt(turned, 64 + 48, 64)[0]).toBeGreaterThan(2 * pixelAt(turned, 64, 64 + 48)[0]);
  });

  it.each([2, 5, 30])(
    'a sharp subject is untouched and has no halo at radius %i',
    async (radius) => {
      const subject = { x: 30, y: 20, width: 40, height: 30 };
      const inside = (x, y) => x >= 30 && x < 70 && y >= 20 && y < 50;
      const texture = noise(100, 70);
      const image = raster(100, 70, (x, y) =>
        inside(x, y) ? pixelAt(texture, x, y) : [0.01, 0.02, 0.05],
      );
      const depth = raster(100, 70, (x, y) => [inside(x, y) ? 1 : 0]);
      const result = await blur({ radius }, { image, depth });
      expect(largestDifference(cropped(result, subject), cropped(image, subject))).toBeLessThan(
        0.001,
      );
      expect(largestDifference(result, image)).toBeLessThan(1);
    },
  );

  it.each([0, 0.3])(
    'a blurred foreground spreads over a background at depth %d, as a disc does',
    async (behind) => {
      const image = raster(200, 8, (x) => [x < 100 ? 1 : 0]);
      const depth = raster(200, 8, (x) => [x < 100 ? 1 : decode(behind)]);
      const result = await blur({ radius: 40, focus: 0 }, { image, depth });
      for (const x of [65, 80, 99, 100, 120, 135]) {
        expect(Math.abs(pixelAt(result, x, 4)[0] - segment((x - 99.5) / 40))).toBeLessThan(0.03);
      }
    },
  );

  it('a plain wall stays plain, however its depth runs', async () => {
    const image = raster(300, 20, () => [0.9, 0.95, 1]);
    const depth = raster(300, 20, (x, y) => [decode(y < 10 ? x / 299 : (x % 40) / 39)]);
    const result = await blur({ radius: 80, focus: 0.5, highlights: 1 }, { image, depth });
    expect(largestDifference(result, image)).toBeLessThan(0.1);
  });

  it('highlights give a clipped lamp more light, but not one in focus', async () => {
    const image = lamp(64);
    expect(totalLight(await blur({ radius: 15, highlights: 0.5 }, { image }))).toBeGreaterThan(10);
    const depth = raster(1, 1, () => [1]);
    expect(
      largestDifference(await blur({ radius: 15, highlights: 0.5 }, { image, depth }), image),
    ).toBeLessThan(0.001);
  });
});
