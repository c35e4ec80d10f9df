import { expect, it } from 'vitest';
import {
  largestDifference,
  noise,
  pixelAt,
  premultiplied,
  raster,
  shrunk,
} from '../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND, graphOf, render } from '../../../testing/render.ts';

it.each(EVERY_BACKEND)(
  'previews by the premultiplied mean of linear light, on %s',
  async (_, backend) => {
    const photo = noise(60, 30, { alpha: true });
    const preview = await render(graphOf({ photo }, []), { scale: 1 / 3, backend });
    expect(largestDifference(premultiplied(preview), shrunk(premultiplied(photo), 3))).toBeLessThan(
      0.01,
    );
  },
);

it('weighs a pixel that two share by the part that each covers', async () => {
  const photo = raster(5, 1, (x) => [[0, 0, 1, 0, 0.5][x]]);
  const preview = await render(graphOf({ photo }, []), { scale: 0.4 });
  expect(
    largestDifference(
      preview,
      raster(2, 1, (x) => [[0.5 / 2.5, 1 / 2.5][x]]),
    ),
  ).toBeLessThan(0.01);
});

it('makes a thumbnail of a large photo that keeps its mean light', async () => {
  const photo = raster(3000, 20, (x, y) => [(x + y) % 2]);
  const thumbnail = await render(graphOf({ photo }, []), { scale: 0.05 });
  expect(
    largestDifference(
      thumbnail,
      raster(150, 1, () => [0.5]),
    ),
  ).toBeLessThan(0.5);
});

it.each(EVERY_BACKEND)(
  'replaces NaN and infinity, which then reach no further, on %s',
  async (_, backend) => {
    const faults = { 2: NaN, 4: Infinity, 6: -Infinity, 8: -0.1 };
    const image = raster(64, 1, (x) => [faults[x] ?? 0.2]);
    const read = await render(graphOf({ image }, []), { backend });
    expect([2, 4, 6, 8].map((x) => pixelAt(read, x, 0)[0])).toEqual([0, 1, 0, Math.fround(-0.1)]);
    const blurred = await applyFilter('gaussian-blur', { sigma: 2 }, { image }, { backend });
    expect(blurred.data.every(Number.isFinite)).toBe(true);
    expect(pixelAt(blurred, 20, 0)[0]).toBeCloseTo(0.2, 6);
  },
);
