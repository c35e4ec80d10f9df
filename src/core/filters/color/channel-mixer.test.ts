import { it } from 'vitest';
import { expectFormula } from '../../../../testing/color-checks.ts';
import { times } from '../../../../testing/references/color.ts';

it('multiplies linear light by a 3 × 4 matrix', () => {
  const matrix = [
    [0.7, 0.5, -0.2, 0.01],
    [0.1, 1.2, 0.3, -0.05],
    [-0.4, 0.6, 0.9, 0.1],
  ];
  const columns = ['FromRed', 'FromGreen', 'FromBlue', 'Offset'];
  const params = ['red', 'green', 'blue'].flatMap((to, row) =>
    columns.map((from, column) => [to + from, matrix[row]![column]]),
  );
  return expectFormula('channel-mixer', Object.fromEntries(params), (color) =>
    times(matrix, [...color, 1]),
  );
});
