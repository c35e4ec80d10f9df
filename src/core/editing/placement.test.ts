import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pixelAt, raster } from '../../../testing/raster.ts';
import { applyFilter, graphOf, render } from '../../../testing/render.ts';
import { apply } from '../homography.ts';
import { fractionMapOf, inputSizeOf, largestCrop, sizeOf } from './placement.ts';

const photo = raster(160, 120, () => [0]);
const sourceSize = (path) => (path === 'photo' ? { width: 160, height: 120 } : undefined);

const geometry = fc.oneof(
  fc
    .integer({ min: -45, max: 45 })
    .map((angle) => ({ type: 'crop', params: { x: 0.05, y: 0.1, width: 0.85, angle } })),
  fc.constantFrom(90, 180, -90, 25).map((angle) => ({ type: 'rotate', params: { angle } })),
  fc
    .constantFrom('horizontal', 'vertical')
    .map((direction) => ({ type: 'flip', params: { direction } })),
  fc
    .constantFrom({ percent: 130 }, { width: 140, height: 150 })
    .map((params) => ({ type: 'resize', params })),
  fc.constantFrom(
    { type: 'transform', params: { center: [0.55, 0.45], angle: 20, skew: 10 } },
    { type: 'perspective-correct', params: { topLeft: [0.1, 0.05], bottomRight: [0.95, 0.9] } },
    { type: 'perspective-transform' },
  ),
  fc.constant({ type: 'rotate', params: { angle: 90 }, bypass: true }),
);

/** A bright spot, made by a mask on a side wire, and then these nodes. */
function spotThrough(steps) {
  const spot = { center: [0.45, 0.56], inner: 0, outer: 6, invert: true };
  return graphOf({ photo: raster(160, 120, () => [0.125]) }, [
    { id: 'spot', type: 'radial-mask', inputs: { image: 'photo' }, params: spot },
    { id: 'step0', type: 'exposure', inputs: { image: 'photo', mask: 'spot' }, params: { ev: 3 } },
    ...steps.map((step, index) => ({
      ...step,
      id: `step${index + 1}`,
      inputs: { image: `step${index}` },
    })),
  ]);
}

function centerOfLight(picture) {
  const sums = [0, 0, 0];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const [light, , , alpha] = pixelAt(picture, x, y);
      const weight = Math.max(0, light * alpha - 0.13);
      [x + 0.5, y + 0.5, 1].forEach((term, index) => (sums[index] += weight * term));
    }
  }
  return [sums[0] / sums[2], sums[1] / sums[2]];
}

it('finds the size that is rendered, and the place where a mask lands', async () => {
  const property = fc.asyncProperty(fc.array(geometry, { maxLength: 3 }), async (steps) => {
    const graph = spotThrough(steps);
    const { document } = graph;
    const result = await render(graph);
    const { width, height } = result;
    expect(sizeOf(document, document.output, sourceSize)).toEqual({ width, height });
    const { forward, inverse } = fractionMapOf(document, 'spot', document.output, sourceSize);
    const [u, v] = apply(forward, [0.45, 0.56]);
    const [x, y] = centerOfLight(result);
    expect(Math.hypot(u * width - x, v * height - y)).toBeLessThan(0.1);
    expect(apply(inverse, [u, v])).toEqual([expect.closeTo(0.45, 9), expect.closeTo(0.56, 9)]);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

it('knows nothing of a missing source, a cycle, or nodes that no wire joins', () => {
  const { document } = graphOf({ photo, lost: photo }, [
    { id: 'a', type: 'flip', inputs: { image: 'b' } },
    { id: 'b', type: 'flip', inputs: { image: 'a' } },
  ]);
  expect(sizeOf(document, 'lost', sourceSize)).toBeUndefined();
  expect(sizeOf(document, 'a', sourceSize)).toBeUndefined();
  expect(fractionMapOf(document, 'photo', 'a', sourceSize)).toBeUndefined();
});

it('sizes a generator by its canvas, and passes over a faulty node as the editor does', () => {
  const { document } = graphOf({}, [
    { id: 'mask', type: 'linear-mask', params: { width: 30, height: 20 } },
    { id: 'faulty', type: 'crop', inputs: { image: 'mask' }, params: { x: 0.5, y: 7 } },
  ]);
  expect(inputSizeOf(document, 'mask', sourceSize)).toEqual({ width: 30, height: 20 });
  expect(sizeOf(document, 'faulty', sourceSize)).toEqual({ width: 30, height: 20 });
});

it('the largest crop is opaque, and one a little larger is not', async () => {
  const isOpaque = async (params) =>
    (await applyFilter('crop', params, { image: photo })).data.every(
      (value, index) => index % 4 !== 3 || value === 1,
    );
  for (const [angle, aspect] of [
    [5, 4 / 3],
    [-12, 1],
    [30, 16 / 9],
    [45, 0.8],
  ]) {
    const { x, y, width, height } = largestCrop(photo, angle, aspect);
    expect((width * 160) / (height * 120) / aspect).toBeCloseTo(1, 1);
    expect(await isOpaque({ x, y, width, height, angle })).toBe(true);
    const larger = { x: x - 0.02, y: y - 0.02, width: width + 0.04, height: height + 0.04 };
    expect(await isOpaque({ ...larger, angle })).toBe(false);
  }
  expect(largestCrop(photo, 0)).toEqual({ x: 0, y: 0, width: 1, height: 1 });
});

it('follows a picture that is laid on one of another shape', async () => {
  const { document, pictures } = spotThrough([]);
  const inputs = { image: 'wide', background: 'step0' };
  const graph = graphOf({ ...pictures, wide: raster(240, 100, () => [0]) }, [
    ...document.nodes.slice(1),
    { id: 'both', type: 'blend', inputs, params: { mode: 'lighten' } },
  ]);
  const { forward } = fractionMapOf(graph.document, 'spot', 'both', (path) => graph.pictures[path]);
  const [u, v] = apply(forward, [0.45, 0.56]);
  const [x, y] = centerOfLight(await render(graph));
  expect(Math.hypot(u * 240 - x, v * 100 - y)).toBeLessThan(0.1);
});
