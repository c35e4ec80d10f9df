import { expect, it } from 'vitest';
import {
  expectFormula,
  filterColors,
  held,
  near,
  onEncoded,
} from '../../../../testing/color-checks.ts';
import { lumaOf } from '../../../../testing/references/color.ts';

it('mixes between its stops by encoded luma, in whatever order they are given', () => {
  const stops = [
    { position: 1, color: '#ffffff' },
    { position: 0.2, color: '#000033' },
    { position: 0.6, color: '#ff0033' },
  ];
  return expectFormula(
    'gradient-map',
    { stops },
    onEncoded((color) => {
      const luma = lumaOf(color);
      const [early, late] = [held((luma - 0.2) / 0.4), held((luma - 0.6) / 0.4)];
      return [early, late, 0.2 + 0.8 * late].map((value) => value + luma - held(luma));
    }),
  );
});

it('makes a hard edge of two stops at one position', async () => {
  const stops = ['#ff0000', '#0000ff'].map((color) => ({ position: 0.5, color }));
  expect(await filterColors('gradient-map', { stops }, [[0.49], [0.51]])).toEqual(
    near([
      [1, 0, 0],
      [0, 0, 1],
    ]),
  );
});
