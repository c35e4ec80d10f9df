import { it } from 'vitest';
import { expectFormula, onEncoded } from '../../../../testing/color-checks.ts';
import { lumaOf, smoothstep } from '../../../../testing/references/color.ts';

it('is white above the level of encoded luma, and black below', () =>
  expectFormula(
    'threshold',
    { level: 0.4 },
    onEncoded((color) => color.map(() => (lumaOf(color) > 0.4 ? 1 : 0))),
  ));

it('eases across its softness', () =>
  expectFormula(
    'threshold',
    { softness: 0.2 },
    onEncoded((color) => color.map(() => smoothstep(0.4, 0.6, lumaOf(color)))),
  ));
