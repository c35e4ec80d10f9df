import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { hasStandIn, standInForSuite } from '../../../../testing/metal/stand-in/vitest.ts';
import {
  cropped,
  decode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { filterGraph, graphOf, render } from '../../../../testing/render.ts';
import { IDENTITY } from '../../../core/color/matrix.ts';
import { parseDocument } from '../../../core/graph/parse.ts';
import { findProblems } from '../../../core/graph/problems.ts';
import { describeCoreImageFilters } from '../../../core/filters/core-image/attributes.ts';
import { installCoreImageFilters } from '../../../core/filters/core-image/installed.ts';
import { Lowering } from '../../../core/plan/lower.ts';
import { CpuWithCoreImage } from './core-image.ts';
import { MetalBackend } from './backend.ts';

const image = noise(40, 24, { alpha: true, low: -0.1, high: 1.2 });
const SPOT = { filter: 'CISpot', values: { center: [0.25, 0.25], radius: 4 } };

function useCoreImage() {
  const metal = standInForSuite();
  beforeEach(() =>
    installCoreImageFilters(() => describeCoreImageFilters(metal().addon.listFilters())),
  );
  return metal;
}

describe.skipIf(!hasStandIn).each([
  ['Metal', MetalBackend],
  ['the CPU', CpuWithCoreImage],
])('a Core Image node on %s', (_, Backend) => {
  const metal = useCoreImage();
  let backend;
  beforeAll(() => {
    backend = new Backend(metal().addon);
  });

  const spotted = raster(40, 24, (x, y) =>
    Math.hypot(x + 0.5 - 10, y + 0.5 - 6) < 4 ? [1, 0, 0, 1] : pixelAt(image, x, y),
  );
  const graph = filterGraph('core-image', SPOT, { image });

  it('puts a point where the document says, from the top left, and keeps the rest', async () => {
    expect(largestDifference(await render(graph, { backend }), spotted)).toBeLessThan(0.01);
  });

  it('turns an angle clockwise, and takes a colour as sRGB', async () => {
    const values = { center: [0.25, 0.25], angle: 90, color: '#ff8000' };
    const ray = filterGraph('core-image', { filter: 'CIRay', values }, { image });
    const downwards = raster(40, 24, (x, y) =>
      (x === 9 || x === 10) && y >= 6 ? [1, decode(128 / 255), 0, 1] : pixelAt(image, x, y),
    );
    expect(largestDifference(await render(ray, { backend }), downwards)).toBeLessThan(0.01);
  });

  it('gives a region as it is in the whole', async () => {
    const region = { x: 7, y: 2, width: 20, height: 9 };
    const part = await render(graph, { backend, region });
    expect(largestDifference(part, cropped(spotted, region))).toBeLessThan(0.01);
  });

  it('scales lengths and points for a preview', async () => {
    const black = filterGraph('core-image', SPOT, { image: raster(40, 24, () => [0]) });
    const expected = raster(20, 12, (x, y) => [+(Math.hypot(x - 4.5, y - 2.5) < 2), 0, 0]);
    const preview = await render(black, { backend, scale: 0.5 });
    expect(largestDifference(preview, expected)).toBeLessThan(0.01);
  });

  it('takes one picture on two sockets, between kernels of ours', async () => {
    const opaque = noise(40, 24);
    const chain = graphOf({ opaque }, [
      { id: 'a', type: 'exposure', inputs: { image: 'opaque' }, params: { ev: 1 } },
      {
        id: 'b',
        type: 'core-image',
        inputs: { image: 'a', second: 'a' },
        params: { filter: 'CIAdd' },
      },
      { id: 'c', type: 'exposure', inputs: { image: 'b' }, params: { ev: -2 } },
    ]);
    expect(largestDifference(await render(chain, { backend }), opaque)).toBeLessThan(0.01);
  });

  it("draws a generator at its picture's size, at its opacity", async () => {
    const opaque = noise(40, 24);
    const faded = filterGraph('core-image', { filter: 'CIWhite', opacity: 0.5 }, { image: opaque });
    const expected = mapColors(opaque, (rgb) => rgb.map((value) => (value + 1) / 2));
    expect(largestDifference(await render(faded, { backend }), expected)).toBeLessThan(0.01);
  });

  it('names the filter and the node when Core Image gives nothing', async () => {
    const unwired = filterGraph('core-image', { filter: 'CIAdd' }, { image });
    await expect(render(unwired, { backend })).rejects.toThrow(
      'Core Image could not run CIAdd for "Core Image filter": it gives no picture from these inputs.',
    );
  });
});

describe('a document with a Core Image node', () => {
  describe.skipIf(!hasStandIn)('where there is Core Image', () => {
    useCoreImage();
    const documentWith = (params) => filterGraph('core-image', params, { image }).document;
    const messagesOf = (params) => findProblems(documentWith(params)).map(({ message }) => message);

    it("has its values checked against the filter's own", () => {
      expect(messagesOf(SPOT)).toEqual([]);
      expect(messagesOf({ filter: 'CISpot', values: { size: 1, center: 3 } })).toEqual([
        expect.stringContaining('"size", which CISpot does not take (it takes center, radius)'),
        expect.stringContaining('"center" that must be a point'),
      ]);
      expect(messagesOf({ filter: 'CILater' })).toEqual([
        expect.stringContaining('version of macOS'),
      ]);
    });
  });

  describe('where there is no Core Image', () => {
    beforeEach(() => installCoreImageFilters(() => []));
    const graph = filterGraph('core-image', SPOT, { image });

    it('opens intact, with the node marked', () => {
      const opened = parseDocument(JSON.stringify(graph.document), 'a.tintype');
      expect(opened).toEqual(graph.document);
      expect(findProblems(opened).map(({ node }) => node)).toEqual(['result']);
    });

    it('is previewed without the node', () => {
      const pixels = { width: 1, height: 1, channels: 3, depth: 32, data: new Float32Array(3) };
      const color = { toWorking: IDENTITY };
      const lowering = new Lowering(graph.document, { scale: 1, lenient: true });
      lowering.resources.set('image', { photo: { key: 'a', pixels: { ...pixels, color } } });
      const { dropped } = lowering.finish();
      expect([...dropped]).toEqual([['result', 'problem']]);
    });

    it('is not exported, and says what is missing, until the node is bypassed', async () => {
      await expect(render(graph)).rejects.toThrow(/"result" .* "CISpot", which needs macOS/);
      const bypassed = graphOf({ image }, [{ ...graph.document.nodes[1], bypass: true }]);
      expect(largestDifference(await render(bypassed), image)).toBeLessThan(0.01);
    });
  });
});
