import { it } from 'vitest';
import { expectFormula, held, onClamped } from '../../../../testing/color-checks.ts';

it('multiplies each ink of the plain separation', () =>
  expectFormula(
    'cmyk-levels',
    { cyan: 0.5, magenta: 1.4, yellow: 0, black: 1.2 },
    onClamped((color) => {
      const black = 1 - Math.max(...color);
      const inks = color.map((value) => (black < 1 ? (1 - value - black) / (1 - black) : 0));
      return [0.5, 1.4, 0].map(
        (factor, at) => (1 - held(factor * inks[at]!)) * (1 - held(1.2 * black)),
      );
    }),
  ));
