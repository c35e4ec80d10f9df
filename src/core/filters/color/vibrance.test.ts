import { expect, it } from 'vitest';
import { expectFormula, filterColors, onEncoded } from '../../../../testing/color-checks.ts';
import { noise } from '../../../../testing/raster.ts';
import { fromHsv, lumaOf, smoothstep, toHsv } from '../../../../testing/references/color.ts';

it.each([70, -100])(
  'mixes with luma by how dull and how unlike skin a colour is, at %i',
  (amount) =>
    expectFormula(
      'vibrance',
      { amount },
      onEncoded((color) => {
        const [hue, saturation] = toHsv(color);
        const fromSkin = Math.min(Math.abs(hue - 22), 382 - hue);
        const lift = 1.4 * (1 - saturation) ** 1.5 * (0.25 + 0.75 * smoothstep(15, 45, fromSkin));
        const gain = 1 + (amount / 100) * (amount > 0 ? lift : 1 - saturation / 2);
        return color.map((value) => lumaOf(color) + gain * (value - lumaOf(color)));
      }),
      { image: noise(64, 16, { high: 1.3 }) },
    ),
);

it('lifts a dull blue more than a vivid one, and more than skin as dull', async () => {
  const colors = [fromHsv(220, 0.3, 0.7), fromHsv(220, 0.85, 0.7), fromHsv(22, 0.3, 0.7)];
  const result = await filterColors('vibrance', { amount: 100 }, colors);
  const [dull, vivid, skin] = result.map((color, at) => toHsv(color)[1] / toHsv(colors[at]!)[1]);
  expect(dull).toBeGreaterThan(1.4);
  expect(vivid).toBeLessThan(1.1);
  expect(skin).toBeLessThan(1.2);
});
