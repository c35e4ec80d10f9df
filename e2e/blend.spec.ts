// Chromium's canvas is an independent implementation of the W3C blend modes.

import { expect, test } from '@playwright/test';
import { findFilter } from '../src/core/filters/catalogue.ts';
import { decode, encode, raster, seededRandom, type Raster } from '../testing/raster.ts';
import { applyFilter } from '../testing/render.ts';

const SIDE = 32;

/** Alphas of 0.2, 0.6 and 1 and codes in steps of 5 are exact in a canvas's premultiplied bytes. */
function randomBytes(seed: number): number[] {
  const random = seededRandom(seed);
  return Array.from({ length: 4 * SIDE * SIDE }, (_, index) =>
    index % 4 === 3 ? 51 + 102 * Math.floor(3 * random()) : 5 * Math.floor(52 * random()),
  );
}

function rasterOf(bytes: readonly number[]): Raster {
  return raster(SIDE, SIDE, (x, y) => {
    const at = 4 * (y * SIDE + x);
    return bytes.slice(at, at + 4).map((byte, c) => (c === 3 ? byte / 255 : decode(byte / 255)));
  });
}

test('every blend mode agrees with a canvas', async ({ page }) => {
  const parameter = findFilter('blend')?.params['mode'];
  const modes = parameter?.type === 'choice' ? parameter.choices : [];
  expect(modes).toHaveLength(16);
  const [top, under] = [randomBytes(1), randomBytes(2)];

  const drawn = await page.evaluate(
    ([names, side, ...pictures]) =>
      names.map((name) => {
        const [source, backdrop] = pictures.map((bytes) => {
          const context = new OffscreenCanvas(side, side).getContext('2d');
          context?.putImageData(new ImageData(Uint8ClampedArray.from(bytes), side), 0, 0);
          return context;
        });
        if (!source || !backdrop) return [];
        backdrop.globalCompositeOperation = name as GlobalCompositeOperation;
        backdrop.drawImage(source.canvas, 0, 0);
        return [...backdrop.getImageData(0, 0, side, side).data];
      }),
    [modes.map((mode) => (mode === 'normal' ? 'source-over' : mode)), SIDE, top, under] as const,
  );

  const inputs = { image: rasterOf(top), background: rasterOf(under) };
  const results = await Promise.all(modes.map((mode) => applyFilter('blend', { mode }, inputs)));
  for (const [index, { data }] of results.entries()) {
    // The canvas rounds premultiplied bytes, so that is the scale on which its error is bounded.
    const errors = Array.from(data, (value, at) => {
      const byte = drawn[index]?.[at] ?? NaN;
      const alpha = data[at | 3] ?? NaN;
      return at % 4 === 3
        ? Math.abs(255 * value - byte)
        : Math.abs(255 * encode(value) - byte) * alpha;
    });
    // Its 8-bit products are up to a step out, `difference` doubles one, and reading back rounds.
    expect.soft(Math.max(...errors), modes[index]).toBeLessThan(2.5);
  }
});
