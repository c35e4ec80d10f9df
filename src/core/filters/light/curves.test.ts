import { expect, it } from 'vitest';
import { expectFormula, onClamped } from '../../../../testing/color-checks.ts';
import { findFilter } from '../catalogue.ts';
import { unmetExpectation } from '../values.ts';

// Through three points of a parabola, the spline has the parabola's slope at both ends.
const parabola = [0, 0.5, 1].map((x) => [x, x * x]);
const hermite = (t: number, from: number, to: number, start: number, end: number) =>
  (2 * t ** 3 - 3 * t ** 2 + 1) * from +
  (t ** 3 - 2 * t ** 2 + t) * start +
  (3 * t ** 2 - 2 * t ** 3) * to +
  (t ** 3 - t ** 2) * end;
const bent = (x: number) =>
  x < 0.5 ? hermite(2 * x, 0, 0.25, 0, 0.375) : hermite(2 * x - 1, 0.25, 1, 0.375, 1);

it('takes each channel along its own curve, and then along the master', () => {
  const falling = [0, 1].map((x) => [x, 0.9 - 0.7 * x]);
  return expectFormula(
    'curves',
    { master: parabola, green: falling },
    onClamped(([r, g, b]) => [r, 0.9 - 0.7 * g, b].map(bent)),
  );
});

it.each(['[[0,0]]', '[[0.5,0],[0.5,1]]', '[[1,1],[0,0]]', '[[0,0],[1,2]]', '[0,1]'])(
  'refuses %s',
  (points) => {
    const { master } = findFilter('curves')!.params;
    expect(unmetExpectation(master!, JSON.parse(points))).toMatch(/rising inputs/);
  },
);
