import { it } from 'vitest';
import { expectFormula, onEncoded } from '../../../../testing/color-checks.ts';

it('takes each encoded value from 1', () =>
  expectFormula(
    'invert',
    {},
    onEncoded((color) => color.map((value) => 1 - value)),
  ));
