import { expect, it } from 'vitest';
import {
  expectFormula,
  filterColors,
  held,
  near,
  onClamped,
  onEncoded,
} from '../../../../testing/color-checks.ts';
import { noise } from '../../../../testing/raster.ts';

const level = (x: number, black = 0, gamma = 1, white = 1, low = 0, high = 1) =>
  low + (high - low) * held((x - black) / (white - black)) ** (1 / gamma);

it('stretches from black to white, bends by gamma, and fits the output range', () =>
  expectFormula(
    'levels',
    { black: 0.1, gamma: 1.6, white: 0.8, outputBlack: 0.05, outputWhite: 0.9 },
    onClamped((color) => color.map((x) => level(x, 0.1, 1.6, 0.8, 0.05, 0.9))),
  ));

it('applies each channel before the master', () =>
  expectFormula(
    'levels',
    { redWhite: 0.7, blueGamma: 0.6, blueOutputBlack: 0.2, black: 0.15 },
    onEncoded(([r, g, b]) =>
      [level(r, 0, 1, 0.7), g, level(b, 0, 0.6, 1, 0.2)].map((x) => level(x, 0.15)),
    ),
    { image: noise(64, 16) },
  ));

it('becomes a hard step once the black point passes the white', async () => {
  expect(await filterColors('levels', { black: 0.6, white: 0.4 }, [[0.55], [0.65]])).toEqual(
    near([[0], [1]]),
  );
});
