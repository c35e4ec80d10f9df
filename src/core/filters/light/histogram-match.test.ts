import { expect, it } from 'vitest';
import { colorsOf, near, swatches } from '../../../../testing/color-checks.ts';
import { largestDifference, noise } from '../../../../testing/raster.ts';
import { EVERY_BACKEND, applyFilter } from '../../../../testing/render.ts';

const image = swatches([
  [0.1, 0.9, 0.2],
  [0.2, 0.5, 0.6],
  [0.3, 0.1, 0.4],
]);

it.each(EVERY_BACKEND)(
  'gives each value the one of the same rank in the reference, on %s',
  async (_, backend) => {
    const colors = [
      [0.8, 0, 0.1],
      [0.4, 0.2, 0.3],
      [0.5, 1, 0.2],
    ];
    const reference = swatches([...colors, [1, 1, 1, 0], ...colors]);
    const result = await applyFilter('histogram-match', {}, { image, reference }, { backend });
    expect(colorsOf(result)).toEqual(
      near([
        [0.4, 1, 0.1],
        [0.5, 0.2, 0.3],
        [0.8, 0, 0.2],
      ]),
    );
  },
);

it.each(['separate', 'linked'])(
  'changes nothing when the picture is its own reference, %s',
  async (channels) => {
    const photo = noise(64, 32, { low: 0.1, high: 1.2 });
    const result = await applyFilter(
      'histogram-match',
      { channels },
      { image: photo, reference: photo },
    );
    expect(largestDifference(result, photo)).toBeLessThan(0.5);
  },
);
