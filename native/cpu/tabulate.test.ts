// Shaders run as they are written are never tabulated, so they are the reference.

import { expect, test } from 'vitest';
import { IDENTITY } from '../../src/core/color/matrix.ts';
import { CpuBackend } from '../../src/engine/backends/cpu.ts';
import { noisePixels } from '../../testing/picture-files.ts';
import { decode, largestDifference, noise } from '../../testing/raster.ts';
import { graphOf, render } from '../../testing/render.ts';
import { graphAround, KERNEL_FILTERS, variantsOf } from '../../testing/sample-graphs.ts';

const [tuned, asWritten] = [new CpuBackend(), new CpuBackend({ asWritten: true })];
const PICTURE = noise(277, 5);
const SHARED = Float32Array.from({ length: 256 }, (_, code) => decode(code / 255));
const APART = Float32Array.from({ length: 768 }, (_, at) => ((at % 256) / 255) ** (1 + at / 500));

async function expectSameFromCodes(graph, channels, curves) {
  const source = (key) => {
    const pixels = noisePixels(PICTURE.width, PICTURE.height, channels, 8);
    if (key === 'other') pixels.data.reverse();
    return { key, pixels: { ...pixels, color: { toWorking: IDENTITY, curves } } };
  };
  const coded = { ...graph, files: { ...graph.files, source } };
  const expected = await render(coded, { backend: asWritten });
  expect(largestDifference(await render(coded, { backend: tuned }), expected)).toBeLessThan(0.01);
}

test.each(KERNEL_FILTERS.filter(({ category }) => ['light', 'color'].includes(category)))(
  '$name gives the same pixels from the codes of an 8-bit source',
  async (filter) => {
    for (const params of variantsOf(filter))
      await expectSameFromCodes(graphAround(filter, params, PICTURE), 3, SHARED);
  },
);

test.each([1, 2, 3, 4])('so do two sources of %i channels, each read twice', async (channels) => {
  const graph = graphOf({ photo: PICTURE, other: PICTURE }, [
    { id: 'lit', type: 'exposure', params: { ev: 0.7 }, inputs: { image: 'photo' } },
    {
      id: 'hard',
      type: 'contrast',
      params: { amount: 1.4, opacity: 0.5 },
      inputs: { image: 'lit' },
    },
    { id: 'negative', type: 'invert', inputs: { image: 'other' } },
    {
      id: 'dim',
      type: 'exposure',
      params: { ev: -1 },
      inputs: { image: 'hard', mask: 'negative' },
    },
  ]);
  await expectSameFromCodes(graph, channels, APART);
});
