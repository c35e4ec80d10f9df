import { it } from 'vitest';
import { expectFormula } from '../../../../testing/color-checks.ts';

it('takes red from green, green from blue and blue from red by default', () =>
  expectFormula('channel-swap', {}, ([r, g, b]) => [g, b, r]));

it('can take two channels from one', () =>
  expectFormula('channel-swap', { red: 'blue', blue: 'green' }, ([, g, b]) => [b, b, g]));
