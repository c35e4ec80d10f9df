import { describe, expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const maskOf = (width, height, valueAt) => raster(width, height, (x, y) => [decode(valueAt(x, y))]);
const valueAt = (mask, x, y = 0) => encode(pixelAt(mask, x, y)[0]);
const rowOf = (mask) => Array.from({ length: mask.width }, (_, x) => valueAt(mask, x));
const near = (values) => values.map((value) => expect.closeTo(value, 3));

/** The x for which the sum of `rows[i][j] · x[j]` is each row's last entry, by Gauss–Jordan elimination. */
function solve(rows) {
  for (const [i, pivot] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      pivot.forEach((entry, j) => (row[j] -= factor * entry));
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** He, Sun and Tang's guided filter along one row, as ridge regression in each Gaussian window. */
function guided(mask, image, sigma) {
  const taps = Array.from({ length: 8 * sigma + 1 }, (_, i) => [
    i - 4 * sigma,
    Math.exp(-0.5 * (i / sigma - 4) ** 2),
  ]);
  const total = taps.reduce((sum, [, weight]) => sum + weight, 0);
  const mean = (x, of) =>
    taps.reduce(
      (sum, [dx, weight]) => sum + weight * of(Math.min(Math.max(x + dx, 0), mask.width - 1)),
      0,
    ) / total;
  const terms = (x) => [...pixelAt(image, x, 0).slice(0, 3).map(encode), 1, valueAt(mask, x)];
  const models = rowOf(mask).map((_, x) =>
    solve(
      [0, 1, 2, 3].map((i) =>
        [0, 1, 2, 3, 4].map(
          (j) => mean(x, (at) => terms(at)[i] * terms(at)[j]) + (i === j && i < 3 ? 1e-3 : 0),
        ),
      ),
    ),
  );
  return maskOf(mask.width, 1, (x) => {
    const fitted = mean(x, (at) =>
      models[at].reduce((sum, slope, i) => sum + slope * terms(x)[i], 0),
    );
    return Math.min(Math.max(fitted, 0), 1);
  });
}

describe.each(EVERY_BACKEND)('on %s', (_, backend) => {
  const apply = (type, params, inputs) => applyFilter(type, params, inputs, { backend });

  it('a luminance mask is white through its range, and fades over its softness', async () => {
    const image = maskOf(11, 1, (x) => x / 10);
    const mask = await apply('luminance-mask', { low: 0.4, high: 0.6, softness: 0.2 }, { image });
    expect(rowOf(mask)).toEqual(near([0, 0, 0, 0.5, 1, 1, 1, 0.5, 0, 0, 0]));
  });

  it('a luminance mask up to white takes in brighter light, and nothing transparent', async () => {
    const image = raster(3, 1, (x) => [[1], [9], [1, 1, 1, 0]][x]);
    expect(rowOf(await apply('luminance-mask', { softness: 0 }, { image }))).toEqual(
      near([1, 1, 0]),
    );
  });

  it('a colour mask takes its colour in light and shade, and no other hue or grey', async () => {
    const red = [0xc0, 0x30, 0x28].map((code) => decode(code / 255));
    const colors = [
      red,
      red.map((c) => c / 2),
      red.map((c) => c * 1.5),
      red.toReversed(),
      [0.5, 0.3, 0.02],
      [0.15],
      [0],
    ];
    const image = raster(colors.length, 1, (x) => colors[x]);
    expect(rowOf(await apply('color-mask', { color: '#c03028' }, { image }))).toEqual(
      near([1, 1, 1, 0, 0, 0, 0]),
    );
  });

  it.each([
    ['add', [0, 1, 1, 1, 0.625]],
    ['subtract', [0, 1, 0, 0, 0.375]],
    ['intersect', [0, 0, 0, 1, 0.125]],
  ])('masks %s as coverages do', async (operation, expected) => {
    const mask = maskOf(5, 1, (x) => [0, 1, 0, 1, 0.5][x]);
    const other = maskOf(5, 1, (x) => [0, 0, 1, 1, 0.25][x]);
    expect(rowOf(await apply('combine-masks', { operation }, { mask, other }))).toEqual(
      near(expected),
    );
  });

  it('feathering spreads an edge by a Gaussian of half its length', async () => {
    const mask = await apply(
      'refine-mask',
      { feather: 21, invert: true },
      { mask: maskOf(100, 1, (x) => (x < 50 ? 0 : 1)) },
    );
    expect(valueAt(mask, 39)).toBeCloseTo(0.8413, 2);
    expect(valueAt(mask, 60)).toBeCloseTo(0.1587, 2);
  });

  it('snapping is the guided filter', async () => {
    const [mask, image] = [maskOf(60, 1, (x) => (x % 23) / 22), noise(60, 1)];
    const result = await apply('refine-mask', { snap: 6 }, { mask, image });
    expect(largestDifference(result, guided(mask, image, 3))).toBeLessThan(0.1);
  });

  it('a mask that overshoots an edge between equally bright colours snaps back to it', async () => {
    const image = raster(120, 1, (x) => (x < 60 ? [0.5, 0.1, 0.1] : [0.1, 0.22, 0.1]));
    const mask = maskOf(120, 1, (x) => (x < 63 ? 1 : 0));
    const result = await apply('refine-mask', { snap: 24, contrast: 0.6 }, { mask, image });
    expect(
      largestDifference(
        result,
        maskOf(120, 1, (x) => (x < 60 ? 1 : 0)),
      ),
    ).toBeLessThan(1);
  });
});
