import { expect, test } from 'vitest';
import { noise } from '../../../testing/raster.ts';
import { backend, filterGraph, FLOAT_RGBA, lowerGraph } from '../../../testing/render.ts';
import { renderInBands } from './render-in-bands.ts';
import { RenderQueue } from './render-queue.ts';

test('an export holds on to nothing, and leaves what the canvas has', async () => {
  const queue = new RenderQueue(backend, 2 ** 28);
  const photo = (seed) =>
    lowerGraph(queue, filterGraph('sharpen', {}, { image: noise(40, 30, { seed }) }));
  await renderInBands(queue, await photo(1), FLOAT_RGBA);
  expect(queue.storedBytes).toBe(0);

  await queue.render(await photo(2), { label: 'Preview', view: 'canvas', encoding: FLOAT_RGBA });
  await renderInBands(queue, await photo(2), FLOAT_RGBA);
  expect(queue.storedBytes).toBeGreaterThanOrEqual(40 * 30 * 3 * 4);
});
