import { expect, it } from 'vitest';
import { decode, largestDifference, noise, raster } from '../../../../testing/raster.ts';
import { smoothstep } from '../../../../testing/references/color.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(80, 50);
const maskOf = (valueAt) => raster(80, 50, (x, y) => [decode(valueAt(x + 0.5 - 20, y + 0.5 - 30))]);
const circle = { center: [0.25, 0.6], inner: 6, outer: 25 };

it.each(EVERY_BACKEND)('rises by smoothstep from inner to outer, on %s', async (_, backend) => {
  const expected = maskOf((x, y) => smoothstep(6, 25, Math.hypot(x, y)));
  expect(
    largestDifference(await applyFilter('radial-mask', circle, { image }, { backend }), expected),
  ).toBeLessThan(0.01);
});

it('stretches into an ellipse, which turns clockwise', async () => {
  const result = await applyFilter(
    'radial-mask',
    { ...circle, aspect: 2, angle: 45, invert: true },
    { image },
  );
  const expected = maskOf(
    (x, y) => 1 - smoothstep(6, 25, Math.hypot((x + y) / 2, x - y) / Math.SQRT2),
  );
  expect(largestDifference(result, expected)).toBeLessThan(0.01);
});

it('has a hard edge when outer is not beyond inner', async () => {
  const result = await applyFilter('radial-mask', { ...circle, outer: 2 }, { image });
  expect(
    largestDifference(
      result,
      maskOf((x, y) => Number(Math.hypot(x, y) > 6)),
    ),
  ).toBeLessThan(0.01);
});

it('takes its size from width and height when it has no image', async () => {
  expect(await applyFilter('radial-mask', { width: 7, height: 5 }, {})).toMatchObject({
    width: 7,
    height: 5,
  });
});
