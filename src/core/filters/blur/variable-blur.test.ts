import { describe, expect, it } from 'vitest';
import {
  cropped,
  decode,
  encode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import {
  boxWeights,
  filteredAt,
  gaussianWeights,
  lattice,
} from '../../../../testing/references/blur.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';
import { hasSampleData } from '../../../../testing/sample-data.ts';
import { rampMask } from '../../../../testing/sample-graphs.ts';
import { SAMPLE_PHOTOS, samplePhoto } from '../../../../testing/sample-photos.ts';

const SHAPES = {
  gaussian: (image, x, y, radius) => filteredAt(image, x, y, gaussianWeights(radius / 2)),
  box(image, x, y, radius) {
    const [inner, outer] = [0, 1].map((more) =>
      filteredAt(image, x, y, boxWeights(Math.floor(radius) + more)),
    );
    return inner.map((light, channel) => light + (outer[channel] - light) * (radius % 1));
  },
};

async function expectShape(shape, image, radius, { spacing, tolerance }) {
  const mask = rampMask(image);
  const expected = lattice(image, spacing, (x, y) =>
    SHAPES[shape](image, x, y, radius * encode(pixelAt(mask, x, y)[0])),
  );
  for (const [name, backend] of EVERY_BACKEND) {
    const result = await applyFilter(
      'variable-blur',
      { radius, shape },
      { image, mask },
      { backend },
    );
    expect(largestDifference(lattice(result, spacing), expected), name).toBeLessThan(tolerance);
  }
}

describe.each([2, 5, 12, 40, 200])('at radius %i', (radius) => {
  it('the box is the mean of the square', () =>
    expectShape('box', noise(90, 40), radius, { spacing: 2, tolerance: 0.05 }));

  it('the Gaussian is near a true one on noise', () =>
    expectShape('gaussian', noise(90, 40), radius, { spacing: 2, tolerance: 6 }));

  it.skipIf(!hasSampleData).each(SAMPLE_PHOTOS)(
    'the Gaussian is near a true one on %s',
    async (name) => {
      const spacing = radius < 20 ? 2 : 13;
      await expectShape('gaussian', await samplePhoto(name, 360), radius, {
        spacing,
        tolerance: 6,
      });
    },
  );
});

describe.each(Object.keys(SHAPES))('the %s shape', (shape) => {
  it('stays exactly sharp under black', async () => {
    const image = noise(200, 20);
    const result = await applyFilter(
      'variable-blur',
      { radius: 80, shape },
      { image, mask: rampMask(image) },
    );
    const black = { x: 0, y: 0, width: 28, height: 20 };
    expect(cropped(result, black).data).toEqual(cropped(image, black).data.map(Math.fround));
  });

  it('takes a missing mask for white', async () => {
    const image = noise(40, 20);
    const white = await applyFilter(
      'variable-blur',
      { radius: 9, shape },
      { image, mask: raster(1, 1, () => [1]) },
    );
    expect(
      largestDifference(await applyFilter('variable-blur', { radius: 9, shape }, { image }), white),
    ).toBeLessThan(0.01);
  });

  it('does not band along a smooth mask', async () => {
    // Down a vertical edge the radius only grows, so a dark pixel beside it only brightens, evenly.
    const image = raster(64, 1500, (x) => [x < 32 ? 0.02 : 0.9]);
    const mask = raster(64, 1500, (_, y) => [decode(y / 1499)]);
    const result = await applyFilter('variable-blur', { radius: 60, shape }, { image, mask });
    const column = Array.from({ length: 1500 }, (_, y) => pixelAt(result, 26, y)[0]);
    const steps = column.slice(1).map((value, y) => value - column[y]);
    expect(Math.min(...steps)).toBeGreaterThan(-1e-6);
    // The steepest that either shape may be: a square 13 wide taking in its first bright column.
    expect(Math.max(...steps)).toBeLessThan((1.01 * (0.88 / 13) * 60) / 1499);
    expect(column.at(-1) - column[0]).toBeGreaterThan(0.35);
  });
});

it('keeps the shadows at the far corner of a large bright picture, with the box', async () => {
  const dark = noise(20, 20, { high: 0.03 });
  const image = raster(1500, 700, (x, y) =>
    x < 1480 || y < 680 ? [40] : pixelAt(dark, x - 1480, y - 680),
  );
  const result = await applyFilter('variable-blur', { radius: 1, shape: 'box' }, { image });
  const expected = raster(16, 16, (x, y) => SHAPES.box(image, 1484 + x, 684 + y, 1));
  expect(
    largestDifference(cropped(result, { x: 1484, y: 684, width: 16, height: 16 }), expected),
  ).toBeLessThan(0.05);
});
