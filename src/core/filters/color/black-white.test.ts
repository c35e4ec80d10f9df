import { it } from 'vitest';
import { expectFormula, swatches } from '../../../../testing/color-checks.ts';
import { lumaOf } from '../../../../testing/references/color.ts';

it('keeps the luminance of every colour', () =>
  expectFormula('black-white', {}, (color) => color.map(() => lumaOf(color))));

it.each([1, 2])(
  'darkens only the band that it is told to, by two stops for a pure colour, at process %d',
  (process) =>
    expectFormula(
      'black-white',
      { blue: -100, process },
      (color) => color.map(() => lumaOf(color) / (color[2] > color[1] ? 4 : 1)),
      { image: swatches([[0, 0, 1], [1, 0, 0], [0, 1, 1], [0.5]]) },
    ),
);
