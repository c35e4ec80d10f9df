import { describe, expect, it } from 'vitest';
import {
  cropped,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  premultiplied,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(20, 10, { seed: 1, alpha: true });
const background = noise(20, 10, { seed: 2, alpha: true });

describe.each(EVERY_BACKEND)('on %s', (_, backend) => {
  // Porter and Duff's table: who shows where only the source is, only the destination, and both.
  it.each([
    ['source-over', 'SDS'],
    ['source-in', '--S'],
    ['source-out', 'S--'],
    ['source-atop', '-DS'],
    ['destination-over', 'SDD'],
    ['destination-in', '--D'],
    ['destination-out', '-D-'],
    ['destination-atop', 'S-D'],
    ['xor', 'SD-'],
    ['source', 'S-S'],
    ['destination', '-DD'],
    ['clear', '---'],
  ])('%s fills its three areas with %s', async (operator, areas) => {
    for (const [top, under] of [
      [image, background],
      [noise(20, 10), background],
      [image, noise(20, 10)],
    ]) {
      const expected = raster(20, 10, (x, y) => {
        const [s, d] = [pixelAt(top, x, y), pixelAt(under, x, y)];
        const sizes = [s[3] * (1 - d[3]), d[3] * (1 - s[3]), s[3] * d[3]];
        const fills = { S: s.with(3, 1), D: d.with(3, 1), '-': [0, 0, 0, 0] };
        return s.map((__, c) =>
          sizes.reduce((sum, size, area) => sum + size * fills[areas[area]][c], 0),
        );
      });
      const result = await applyFilter(
        'composite',
        { operator },
        { image: top, background: under },
        { backend },
      );
      expect(largestDifference(premultiplied(result), expected)).toBeLessThan(0.01);
    }
  });

  it('plus adds light, and alpha up to 1', async () => {
    const inputs = {
      image: raster(1, 1, () => [0.5, 0, 1, 0.75]),
      background: raster(1, 1, () => [1, 1, 1, 0.5]),
    };
    const result = await applyFilter('composite', { operator: 'plus' }, inputs, { backend });
    expect(pixelAt(result, 0, 0)).toEqual([0.875, 0.5, 1.25, 1]);
  });

  it.each([
    ['add', (a, b) => a + b],
    ['subtract', (a, b) => a - b],
    ['multiply', (a, b) => a * b],
    ['divide', (a, b) => (b === 0 ? 0 : a / b)],
  ])('arithmetic can %s a picture or a constant', async (operation, operate) => {
    const params = {
      operation,
      primaryScale: 1.5,
      secondaryScale: -0.5,
      bias: 0.1,
      min: -0.4,
      max: 1.2,
    };
    const secondary = mapColors(noise(20, 10, { seed: 3 }), (rgb, x) => (x < 3 ? [0, 0, 0] : rgb));
    const expected = (operandAt) =>
      mapColors(image, (rgb, x, y) =>
        rgb.map((a, c) =>
          Math.min(Math.max(operate(1.5 * a, -0.5 * operandAt(x, y, c)) + 0.1, -0.4), 1.2),
        ),
      );
    const wired = await applyFilter('arithmetic', params, { image, secondary }, { backend });
    expect(
      largestDifference(
        wired,
        expected((x, y, c) => pixelAt(secondary, x, y)[c]),
      ),
    ).toBeLessThan(0.01);
    const constant = await applyFilter(
      'arithmetic',
      { ...params, secondary: -2 },
      { image },
      { backend },
    );
    expect(
      largestDifference(
        constant,
        expected(() => -2),
      ),
    ).toBeLessThan(0.01);
  });
});

describe('a background of another size', () => {
  const fitted = (fit, picture, options) =>
    applyFilter(
      'composite',
      { operator: 'destination', fit },
      { image, background: picture },
      options,
    );
  const square = noise(20, 20, { seed: 4 });

  it('covers the image without being distorted', async () => {
    const middle = cropped(square, { x: 0, y: 5, width: 20, height: 10 });
    expect(largestDifference(await fitted('cover', square), middle)).toBeLessThan(0.001);
  });

  it.each([
    ['cover', 0, 20, 0, 10],
    ['stretch', 0, 20, 0, 10],
    ['contain', 5, 15, 0, 10],
    ['actual-size', 8, 12, 3, 7],
  ])('at %s spans columns %i to %i and rows %i to %i', async (fit, left, right, top, bottom) => {
    const expected = raster(20, 10, (x, y) =>
      x >= left && x < right && y >= top && y < bottom ? [1] : [0, 0, 0, 0],
    );
    const result = await fitted(
      fit,
      raster(4, 4, () => [1]),
    );
    expect(largestDifference(premultiplied(result), expected)).toBeLessThan(0.001);
  });

  it('keeps its detail in a preview, if it is enlarged', async () => {
    const small = noise(10, 5);
    expect(largestDifference(await fitted('cover', small, { scale: 0.5 }), small)).toBeLessThan(
      0.001,
    );
  });
});
