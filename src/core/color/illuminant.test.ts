import { expect, test } from 'vitest';
import { seededRandom } from '../../../testing/raster.ts';
import { chromaticityOf, illuminantOf } from './illuminant.ts';

test.each([
  ['A', 2856, [0.44757, 0.40745]],
  ['D50', 5003, [0.34567, 0.3585]],
  ['D65', 6504, [0.31271, 0.32902]],
  ['D75', 7504, [0.29902, 0.31485]],
])('the CIE’s illuminant %s is %i K with no tint', (_, kelvin, [x, y]) => {
  const found = chromaticityOf({ kelvin, tint: 0 });
  expect(Math.hypot(found[0] - x, found[1] - y)).toBeLessThan(5e-4);
});

test('any light on the sliders is found again from its chromaticity', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 200; trial++) {
    const light = { kelvin: 2000 * 25 ** random(), tint: 200 * random() - 100 };
    const found = illuminantOf(chromaticityOf(light));
    expect(1e6 / found.kelvin).toBeCloseTo(1e6 / light.kelvin, 3);
    expect(found.tint).toBeCloseTo(light.tint, 3);
  }
});
