import { expect, test } from 'vitest';
import { positions, originOf } from '../../../testing/positions.ts';
import { mapColors } from '../../../testing/raster.ts';
import { graphOf, render } from '../../../testing/render.ts';
import type { GraphNode } from '../document/schema.ts';
import { LENS } from '../filters/geometry/lens-profile.ts';
import { addAdjustment } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { startingParamsOf } from './raw-steps.ts';

// Blue is flat, so that it shows the mask, while red and green say where each pixel came from.
const photo = mapColors(positions(160, 120), ([x = 0, y = 0]) => [x, y, 0.25]);
const crop = { id: 'crop', type: 'crop', params: { width: 0.95 }, inputs: { image: 'light' } };

function withLens(...nodes: GraphNode[]) {
  const graph = graphOf({ photo }, [...nodes, crop]);
  return { ...graph, document: addAdjustment(graph.document, 'lens-profile', photo) };
}

test('a lens profile goes before the other edits', () => {
  const { document } = withLens({ id: 'light', type: 'exposure', inputs: { image: 'photo' } });
  const types = mainChain(document).map(({ type }) => type);
  expect(types).toEqual(['source', 'lens-profile', 'exposure', 'crop']);
});

test('a mask that was drawn first stays on its subject', async () => {
  const spot = { center: [0.8, 0.25], inner: 3, outer: 8, invert: true };
  const graph = withLens(
    { id: 'spot', type: 'radial-mask', params: spot, inputs: { image: 'photo' } },
    { id: 'light', type: 'exposure', params: { ev: 1 }, inputs: { image: 'photo', mask: 'spot' } },
  );
  const profile = { distortion: [1, 0, 0.2] };
  const found = { profile, corrected: [], unmeasured: [], notices: [] };
  const result = await render({ ...graph, providers: [{ kind: LENS, make: async () => found }] });

  const sums = { weight: 0, shown: 0, origin: 0 };
  for (let y = 0; y < result.height; y++) {
    for (let x = 0; x < result.width; x++) {
      const [red, , blue] = originOf(result, x, y);
      const gain = blue / 64;
      sums.weight += gain - 1;
      sums.shown += (gain - 1) * (x + 0.5);
      sums.origin += ((gain - 1) * red) / gain;
    }
  }
  expect(sums.origin / sums.weight).toBeCloseTo(128, 0);
  expect(Math.abs(sums.shown / sums.weight - 128)).toBeGreaterThan(2);
});

test('resetting both halves of a split profile still makes each correction once', () => {
  const { document } = withLens(
    { id: 'spot', type: 'radial-mask', inputs: { image: 'photo' } },
    { id: 'light', type: 'exposure', inputs: { image: 'photo', mask: 'spot' } },
  );
  const halves = document.nodes.filter(({ type }) => type === 'lens-profile');
  const reset = halves.map((node) => startingParamsOf(document, node));
  for (const correction of ['distortion', 'fringes', 'vignetting'])
    expect(reset.map((params) => params[correction] ?? 1).toSorted()).toEqual([0, 1]);
});
