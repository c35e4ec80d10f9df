// However a graph is planned, it gives the same pixels.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cropped, largestDifference, premultiplied } from '../../../testing/raster.ts';
import { backend, FLOAT_RGBA, lowerGraph, render } from '../../../testing/render.ts';
import { randomGraph } from '../../../testing/sample-graphs.ts';
import { RenderQueue } from '../../engine/render/render-queue.ts';

const SETTINGS = { seed: 2026, numRuns: 60 };
const scales = fc.constantFrom(1, 1, 0.37);
const fraction = fc.integer({ min: 0, max: 99 }).map((percent) => percent / 100);

/** Sums that start from different corners round differently, by far less than this many 8-bit steps. */
const ROUNDING = 0.02;

function expectSame(actual, expected) {
  expect(largestDifference(premultiplied(actual), premultiplied(expected))).toBeLessThan(ROUNDING);
}

function within({ width, height }, [left, top, across, down]) {
  const [x, y] = [Math.floor(left * width), Math.floor(top * height)];
  return {
    x,
    y,
    width: 1 + Math.floor(across * (width - x)),
    height: 1 + Math.floor(down * (height - y)),
  };
}

it('fused equals unfused', async () => {
  const property = fc.asyncProperty(randomGraph, scales, async (graph, scale) => {
    expectSame(await render(graph, { scale }), await render(graph, { scale, fusion: false }));
  });
  await fc.assert(property, SETTINGS);
});

it('a region equals the same part of the whole', async () => {
  const corners = fc.tuple(fraction, fraction, fraction, fraction);
  const property = fc.asyncProperty(randomGraph, scales, corners, async (graph, scale, where) => {
    const whole = await render(graph, { scale });
    const region = within(whole, where);
    expectSame(await render(graph, { scale, region }), cropped(whole, region));
  });
  await fc.assert(property, SETTINGS);
});

it('tiled equals whole', async () => {
  const property = fc.asyncProperty(randomGraph, async (graph) => {
    const whole = await render(graph);
    const [width, height] = [Math.ceil(whole.width / 3), Math.ceil(whole.height / 2)];
    for (let y = 0; y < whole.height; y += height) {
      for (let x = 0; x < whole.width; x += width) {
        const tile = await render(graph, { region: { x, y, width, height } });
        expectSame(tile, cropped(whole, { x, y, width: tile.width, height: tile.height }));
      }
    }
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 30 });
});

it('cached equals fresh, through edits and pans, whatever the budget', async () => {
  const move = fc.record({
    node: fc.nat(),
    edit: fraction,
    where: fc.option(fc.tuple(fraction, fraction, fraction, fraction), { freq: 2 }),
  });
  const moves = fc.array(move, { minLength: 5, maxLength: 5 });
  const budgets = fc.constantFrom(0, 40_000, 400_000, 2 ** 28);
  const property = fc.asyncProperty(
    randomGraph,
    scales,
    budgets,
    moves,
    async (start, scale, budget, steps) => {
      const queue = new RenderQueue(backend, budget);
      let graph = start;
      for (const { node, edit, where } of steps) {
        const nodes = graph.document.nodes.map((each, index, all) => {
          if (index !== node % all.length || each.type === 'source') return each;
          if ('opacity' in each.params)
            return { ...each, params: { ...each.params, opacity: edit } };
          return { ...each, bypass: !each.bypass };
        });
        graph = { ...graph, document: { ...graph.document, nodes } };
        const fresh = await render(graph, { scale });
        const region = within(fresh, where ?? [0, 0, 0.9999, 0.9999]);
        const request = { label: 'Test', view: 'canvas', encoding: FLOAT_RGBA, region };
        const frame = await queue.render(await lowerGraph(queue, graph, { scale }), request);
        expectSame(frame, cropped(fresh, region));
      }
    },
  );
  await fc.assert(property, SETTINGS);
});
