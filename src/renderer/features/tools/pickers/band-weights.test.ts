import { expect, test } from 'vitest';
import { bandWeightsOf } from './band-weights.ts';

test.each([
  { color: [1, 0, 0], band: 'red', other: 'orange', weight: 1 },
  { color: [0.2, 0.4, 0.8], band: 'blue', other: 'aqua', weight: 20 / 27 },
  { color: [0.25, 1, 0], band: 'green', other: 'yellow', weight: 27 / 32 },
  { color: [1, 0, 0.25], band: 'red', other: 'magenta', weight: 27 / 32 },
] as const)('$color is mostly $band, by smoothstep', ({ color, band, other, weight }) => {
  expect(bandWeightsOf(color)).toEqual([
    [band, expect.closeTo(weight)],
    [other, expect.closeTo(1 - weight)],
  ]);
});

test('a grey is in no band', () => {
  expect(bandWeightsOf([0.5, 0.5, 0.504])).toEqual([]);
});
