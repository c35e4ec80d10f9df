import { expect, it } from 'vitest';
import { decode, largestDifference, raster } from '../../../../testing/raster.ts';
import { graphOf, render } from '../../../../testing/render.ts';

// A test's picture is its own depth map.
const maskOf = (valueAt) => raster(21, 4, (x) => [decode(valueAt(x / 20))]);
const photo = maskOf((across) => across);

function depthAfter(types, params = {}) {
  const nodes = [...types, 'depth-mask'].map((type, index) => ({
    id: type,
    type,
    inputs: { image: types[index - 1] ?? 'photo' },
    params: type === 'depth-mask' ? params : {},
  }));
  return render(graphOf({ photo }, nodes));
}

it('spreads the depths from far to near over the whole mask', async () => {
  const expected = maskOf((depth) => 1 - Math.min(Math.max((depth - 0.2) / 0.4, 0), 1));
  const result = await depthAfter([], { far: 0.2, near: 0.6, invert: true });
  expect(largestDifference(result, expected)).toBeLessThan(0.01);
});

it('follows the photo when it is moved, but not when its colours change', async () => {
  const expected = maskOf((across) => 1 - across);
  expect(largestDifference(await depthAfter(['invert']), photo)).toBeLessThan(0.01);
  expect(largestDifference(await depthAfter(['flip', 'invert']), expected)).toBeLessThan(0.01);
});
