import { expect, it } from 'vitest';
import {
  expectFormula,
  filterColors,
  held,
  near,
  onEncoded,
} from '../../../../testing/color-checks.ts';
import { fromHsv, lumaOf, toHsv } from '../../../../testing/references/color.ts';

const split = {
  shadowsHue: 220,
  shadowsSaturation: 0.6,
  highlightsHue: 40,
  highlightsSaturation: 0.8,
};

/** A bump from black to white that is 1 at its peak. */
const bump = (tone: number, rise: number, fall: number) =>
  (tone ** rise * (1 - tone) ** fall * (rise + fall) ** (rise + fall)) /
  (rise ** rise * fall ** fall);

it('adds each wheel by how much a tone belongs to its range', () =>
  expectFormula(
    'color-grade',
    { ...split, midtonesLuminance: -50 },
    onEncoded((color) => {
      const tone = held(lumaOf(color));
      const tint = (hue: number, at: number) =>
        fromHsv(hue, 1, 1)[at]! - lumaOf(fromHsv(hue, 1, 1));
      return color.map(
        (value, at) =>
          value +
          0.12 * bump(tone, 1, 4) * tint(220, at) +
          0.16 * bump(tone, 4, 1) * tint(40, at) -
          0.035 * bump(tone, 2, 2),
      );
    }),
  ));

it('tints greys at the same luma, and leaves black and white clean', async () => {
  const [black, dark, light, white] = await filterColors('color-grade', split, [
    [0],
    [0.15],
    [0.85],
    [1],
  ]);
  expect([black, white]).toEqual(near([[0], [1]]));
  expect([dark!, light!].map((color) => Math.round(toHsv(color)[0]))).toEqual([220, 40]);
  expect(lumaOf(dark!)).toBeCloseTo(0.15, 4);
});

it('hands the middle to the highlights or the shadows by its balance', async () => {
  for (const [balance, hue] of [
    [100, 40],
    [-100, 220],
  ]) {
    const [grey] = await filterColors('color-grade', { ...split, balance }, [[0.5]]);
    expect(toHsv(grey!)[0]).toBeCloseTo(hue!, 0);
  }
});
