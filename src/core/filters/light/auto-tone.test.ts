import { expect, it } from 'vitest';
import {
  expectFormula,
  filterColors,
  held,
  near,
  onEncoded,
  swatches,
} from '../../../../testing/color-checks.ts';
import { encode } from '../../../../testing/raster.ts';

it('stretches a dull picture, and takes its median half way to middle grey', () => {
  const image = swatches([[0.1], [0.2], [0.25], [0.4], [0.6]]);
  const gamma = Math.sqrt(Math.log(0.3) / Math.log(encode(0.18)));
  return expectFormula(
    'auto-tone',
    {},
    onEncoded((color) => color.map((x) => held((x - 0.1) / 0.5) ** (1 / gamma))),
    { image },
  );
});

it('leaves a picture that is exposed well, or flat', async () => {
  const good = [[0], [encode(0.18)], [1]];
  expect(await filterColors('auto-tone', {}, good)).toEqual(near(good));
  expect(await filterColors('auto-tone', {}, [[0.3]])).toEqual(near([[0.3]]));
});

it('lets night stay night', async () => {
  const result = await filterColors('auto-tone', {}, [[0], [0.02], [0.1]]);
  expect(result[2]![0]).toBeLessThan(0.4);
});
