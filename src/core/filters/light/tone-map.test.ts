import { expect, it } from 'vitest';
import { expectFormula } from '../../../../testing/color-checks.ts';
import { encode, noise, pixelAt, raster } from '../../../../testing/raster.ts';
import { toHsv } from '../../../../testing/references/color.ts';
import { applyFilter } from '../../../../testing/render.ts';

it("rolls the brightest channel along Reinhard's curve, and keeps the others' ratio to it", () =>
  expectFormula(
    'tone-map',
    { knee: 0, headroom: 3, bleach: 0 },
    (color) => {
      const peak = Math.max(...color);
      return color.map((light) => (light * (1 + peak / 64)) / (1 + peak));
    },
    { image: noise(64, 16, { high: 2.4 }) },
  ));

it('leaves what is under the knee', () =>
  expectFormula('tone-map', {}, (color) => color, {
    image: noise(64, 16, { low: -0.2, high: encode(0.5) }),
  }));

it('brings any brightness into range at the same hue, paling as it goes', async () => {
  const image = raster(12, 1, (x) => [1, 0.4, 0.1].map((light) => light * 2 ** x));
  const result = await applyFilter('tone-map', {}, { image });
  const colors = Array.from({ length: 12 }, (_, x) => toHsv(pixelAt(result, x, 0)));
  for (const [hue, , value] of colors) {
    expect(hue).toBeCloseTo(20, 2);
    expect(value).toBeLessThan(1.00001);
  }
  expect(colors[11]![1]).toBeLessThan(0.6 * colors[0]![1]);
});
