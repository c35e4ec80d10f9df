// The tuned samplers take their quick paths only on pictures wider than the catalogue's tests use.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IDENTITY } from '../../../src/core/color/matrix.ts';
import { CpuBackend } from '../../../src/engine/backends/cpu.ts';
import { noisePixels } from '../../../testing/picture-files.ts';
import { decode, largestDifference, noise, premultiplied } from '../../../testing/raster.ts';
import { EVERY_BACKEND, filterGraph, render } from '../../../testing/render.ts';

const asWritten = new CpuBackend({ asWritten: true });
const SEEDED = { seed: 1, numRuns: 12 };
const between = (min, max) => fc.integer({ min, max });

async function expectAsWritten(graph, options = {}) {
  const expected = premultiplied(await render(graph, { ...options, backend: asWritten }));
  for (const [name, backend] of EVERY_BACKEND) {
    const result = premultiplied(await render(graph, { ...options, backend }));
    expect(largestDifference(result, expected), name).toBeLessThan(0.25);
  }
}

test.each([
  ['resize', fc.record({ percent: between(3, 250) })],
  ['rotate', fc.record({ angle: between(-179, 179) })],
  ['twirl', fc.record({ angle: between(-720, 720) })],
])('%s samples a picture of any width as its shader does', (name, settings) =>
  fc.assert(
    fc.asyncProperty(settings, between(1, 330), fc.boolean(), (params, width, alpha) =>
      expectAsWritten(filterGraph(name, params, { image: noise(width, 40, { alpha }) })),
    ),
    SEEDED,
  ),
);

test.each([8, 16])('a source of %i bits shrinks as its shader does', (depth) => {
  const curves = Float32Array.from({ length: 2 ** depth }, (_, code) =>
    decode(code / (2 ** depth - 1)),
  );
  return fc.assert(
    fc.asyncProperty(between(250, 900), between(1, 99), (width, percent) => {
      const pixels = {
        ...noisePixels(width, 30, 3, depth),
        color: { toWorking: IDENTITY, curves },
      };
      const graph = filterGraph('invert', {}, { image: noise(1, 1) });
      const files = { source: () => ({ key: `${depth} ${width}`, pixels }) };
      return expectAsWritten({ ...graph, files }, { scale: percent / 100 });
    }),
    SEEDED,
  );
});
