import { expect, it } from 'vitest';
import { expectFormula, filterColors, onEncoded } from '../../../../testing/color-checks.ts';
import { noise } from '../../../../testing/raster.ts';
import { lumaOf, toHsv } from '../../../../testing/references/color.ts';

it('turns every colour brown, at about its own luma', async () => {
  const colors = [[0.2], [0.8], [0.1, 0.3, 0.9], [0.2, 0.8, 0.1]].map(([r, g = r, b = r]) => [
    r!,
    g!,
    b!,
  ]);
  (await filterColors('sepia', {}, colors)).forEach((color, at) => {
    expect(Math.abs(toHsv(color)[0] - 31)).toBeLessThan(5);
    expect(Math.abs(lumaOf(color) - lumaOf(colors[at]!))).toBeLessThan(0.01);
  });
});

it('multiplies the odds of each channel, as a toned print does', () => {
  const odds = (value: number) => value / (1 - value);
  const brown = [0x9c, 0x7c, 0x5a].map((code) => code / 255);
  return expectFormula(
    'sepia',
    {},
    onEncoded((color) =>
      brown.map((value) => 1 / (1 + odds(lumaOf(brown)) / (odds(value) * odds(lumaOf(color))))),
    ),
    { image: noise(64, 16) },
  );
});
