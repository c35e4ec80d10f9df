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
import { neighbourhood } from '../../../../testing/references/neighbourhood.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

describe('median', () => {
  it.each([1, 2, 3])('is the middle of the sorted square at radius %i', async (radius) => {
    const image = noise(40, 20);
    const expected = neighbourhood(image, radius, (values) => {
      return values.toSorted((a, b) => a - b)[values.length >> 1];
    });
    for (const [name, backend] of EVERY_BACKEND) {
      const result = await applyFilter('median', { radius }, { image }, { backend });
      expect(largestDifference(result, expected), name).toBeLessThan(0.01);
    }
  });

  it.each([4, 9, 30])('removes specks and keeps an edge at radius %i', async (radius) => {
    const clean = raster(90, 30, (x) => [x < 45 ? 0.1 : 0.6]);
    const random = seededRandom(radius);
    const image = mapColors(clean, (rgb, x, y) =>
      Math.abs(x - 45) < 40 && Math.abs(y - 15) < 13 && random() < 0.03 ? [1, 0, 1] : rgb,
    );
    const result = await applyFilter('median', { radius }, { image });
    expect(largestDifference(result, clean)).toBeLessThan(0.01);
  });

  it('with a threshold, replaces a hot pixel and leaves the grain', async () => {
    const grain = noise(12, 12, { low: 0.4, high: 0.45 });
    const image = mapColors(grain, (rgb, x, y) => (x === 5 && y === 5 ? [1, 1, 1] : rgb));
    const result = await applyFilter('median', { threshold: 0.1 }, { image });
    expect(pixelAt(result, 5, 5)[0]).toBeLessThan(0.18);
    const others = mapColors(result, (rgb, x, y) => (x === 5 && y === 5 ? [1, 1, 1] : rgb));
    expect(largestDifference(others, image)).toBeLessThan(0.01);
  });
});

describe.each([
  ['dilate', Math.max, 1],
  ['erode', Math.min, 0],
])('%s', (type, extreme, dot) => {
  it.each([1, 2, 3, 7])('takes the extreme of the square of radius %i', async (radius) => {
    const image = noise(30, 20);
    const result = await applyFilter(type, { radius, shape: 'square' }, { image });
    const expected = neighbourhood(image, radius, (values) => extreme(...values));
    expect(largestDifference(result, expected)).toBeLessThan(0.01);
  });

  it.each([2, 3, 4, 6, 11, 25, 60])('grows a dot into a full disc of radius %i', async (radius) => {
    const middle = radius + 4;
    const image = raster(2 * middle, 2 * middle, (x, y) => [
      x === middle && y === middle ? dot : 1 - dot,
    ]);
    const result = await applyFilter(type, { radius }, { image });
    const slack = 1 + 0.02 * radius;
    const withoutRim = raster(2 * middle, 2 * middle, (x, y) => {
      const beyond = Math.hypot(x - middle, y - middle) - (radius + 0.5);
      return Math.abs(beyond) < slack ? pixelAt(result, x, y) : [beyond < 0 ? dot : 1 - dot];
    });
    expect(largestDifference(result, withoutRim)).toBeLessThan(0.01);
  });
});

describe('convolve', () => {
  const image = noise(20, 3);
  const reflected = (at, size) =>
    at < 0 ? reflected(-1 - at, size) : at >= size ? reflected(2 * size - 1 - at, size) : at;
  const READERS = {
    clamp: (x, y) => pixelAt(image, x, y),
    zero: (x, y) => (x < 0 || y < 0 || x >= 20 || y >= 3 ? [0, 0, 0] : pixelAt(image, x, y)),
    mirror: (x, y) => pixelAt(image, reflected(x, 20), reflected(y, 3)),
  };

  it.each([
    ['clamp', 'encoded', 3, 3],
    ['clamp', 'linear', 7, 1],
    ['zero', 'encoded', 5, 9],
    ['mirror', 'linear', 9, 9],
  ])('lays the matrix over the picture: %s, %s, %i × %i', async (edge, values, width, height) => {
    const random = seededRandom(width);
    const matrix = Array.from({ length: height }, () =>
      Array.from({ length: width }, () => (random() - 0.4) / width),
    );
    const [into, back] = values === 'encoded' ? [encode, decode] : [Number, Number];
    const expected = raster(20, 3, (x, y) =>
      [0, 1, 2].map((channel) => {
        const terms = matrix.flatMap((row, j) =>
          row.map((weight, i) => {
            const neighbour = READERS[edge](x + i - (width >> 1), y + j - (height >> 1));
            return weight * into(neighbour[channel]);
          }),
        );
        return back(terms.reduce((sum, term) => sum + term, 0.1));
      }),
    );
    const result = await applyFilter('convolve', { matrix, edge, values, bias: 0.1 }, { image });
    expect(largestDifference(result, expected)).toBeLessThan(0.05);
  });

  it.each([{ matrix: [[1, 2, 4]], normalize: true }, { preset: 'soften' }])(
    'keeps a flat colour when divided by its sum: %o',
    async (params) => {
      const flat = raster(6, 6, () => [0.2, 0.5, 0.7]);
      const result = await applyFilter('convolve', params, { image: flat });
      expect(largestDifference(result, flat)).toBeLessThan(0.01);
    },
  );

  it.each([[[[1, 1]]], [[[1], [1, 1, 1], [1]]], [[]], [[Array(11).fill(1)]]])(
    'refuses the matrix %j',
    async (matrix) => {
      await expect(applyFilter('convolve', { matrix }, { image })).rejects.toThrow('equal rows');
    },
  );
});

describe('edges', () => {
  it("without smoothing, is the length of Sobel's gradient", async () => {
    const image = noise(20, 16);
    const expected = neighbourhood(image, 1, (values) => {
      const [a, b, c, d, , f, g, h, i] = values.map(encode);
      return decode(Math.hypot(c + 2 * f + i - a - 2 * d - g, g + 2 * h + i - a - 2 * b - c) / 8);
    });
    const result = await applyFilter('edges', { amount: 0.5, sigma: 0 }, { image });
    expect(largestDifference(result, expected)).toBeLessThan(0.05);
  });

  it.each([0, 1.5, 8])(
    'at sigma %f a line is about as bright as its step is high',
    async (sigma) => {
      const image = raster(100, 4, (x) => [decode(x < 50 ? 0.2 : 0.7)]);
      const result = await applyFilter('edges', { amount: 1, sigma, invert: true }, { image });
      expect(encode(pixelAt(result, 50, 2)[0])).toBeCloseTo(0.5, 1);
      expect(pixelAt(result, 2, 2)[0]).toBeCloseTo(1, 3);
    },
  );
});

describe('difference-of-gaussians', () => {
  it.each([6, 17, 80])("passes a wave %i long by the Gaussians' transforms", async (period) => {
    const rate = (2 * Math.PI) / period;
    const image = raster(120, 2, (x) => [decode(0.4 + 0.2 * Math.cos(rate * (x - 60)))]);
    const result = await applyFilter('difference-of-gaussians', {}, { image });
    const passed = (sigma) => Math.exp(-0.5 * (rate * sigma) ** 2);
    const expected = 0.5 + 4 * 0.2 * (passed(3) - passed(4.8));
    expect(encode(pixelAt(result, 60, 0)[0])).toBeCloseTo(expected, 2);
  });

  it('inks the dark side of an edge alone', async () => {
    const image = raster(80, 2, (x) => [x < 40 ? 0.02 : 0.6]);
    const result = await applyFilter('difference-of-gaussians', { style: 'ink' }, { image });
    expect([5, 36, 43, 75].map((x) => pixelAt(result, x, 0)[0].toFixed(2))).toEqual([
      '1.00',
      '0.00',
      '1.00',
      '1.00',
    ]);
  });
});
