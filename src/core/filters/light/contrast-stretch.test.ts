import { expect, it } from 'vitest';
import {
  colorsOf,
  expectFormula,
  filterColors,
  held,
  near,
  onEncoded,
  swatches,
} from '../../../../testing/color-checks.ts';
import { decode, raster } from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';

const dull = [
  [0.2, 0.4, 0.4],
  [0.4, 0.6, 0.5],
  [0.6, 0.8, 0.6],
];

it('stretches all channels alike, or each by its own ends', async () => {
  const image = swatches(dull);
  await expectFormula(
    'contrast-stretch',
    {},
    onEncoded((color) => color.map((x) => (x - 0.2) / 0.6)),
    { image },
  );
  expect(await filterColors('contrast-stretch', { channels: 'separate' }, dull)).toEqual(
    near([[0], [0.5], [1]]),
  );
});

it('gives up the share that it is told to at each end', async () => {
  const ramp = Array.from({ length: 21 }, (_, x) => [x / 20]);
  const result = await filterColors('contrast-stretch', { clip: 0.1 }, ramp);
  expect(result).toEqual(near(ramp.map(([x]) => [held((x! - 0.1) / 0.8)])));
});

it('does not count transparent pixels, and leaves a flat picture', async () => {
  const result = await filterColors('contrast-stretch', {}, [[0.4], [0.6], [0, 0, 1, 0]]);
  expect(result.slice(0, 2)).toEqual(near([[0], [1]]));
  expect(await filterColors('contrast-stretch', {}, [[0.4]])).toEqual(near([[0.4]]));
});

it('measures the whole picture, whichever part is shown and at whatever zoom', async () => {
  const image = raster(2048, 16, (x) => [decode([0.2, 0.3, 0.6][Math.floor(x / 700)]!)]);
  for (const scale of [1, 0.25]) {
    const region = { x: 1000 * scale, y: 0, width: 1, height: 1 };
    expect(
      colorsOf(await applyFilter('contrast-stretch', {}, { image }, { scale, region })),
    ).toEqual(near([[0.25]]));
  }
});
