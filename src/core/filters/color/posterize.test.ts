import { it } from 'vitest';
import { expectFormula, onClamped } from '../../../../testing/color-checks.ts';

it.each([2, 5, 17])('rounds to %i levels', (levels) =>
  expectFormula(
    'posterize',
    { levels },
    onClamped((color) => color.map((value) => Math.round(value * (levels - 1)) / (levels - 1))),
  ),
);
