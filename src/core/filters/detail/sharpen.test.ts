import { expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
} from '../../../../testing/raster.ts';
import { gaussianBlur } from '../../../../testing/references/blur.ts';
import { lumaOf } from '../../../../testing/references/color.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const image = noise(60, 40);
const lumas = mapColors(image, (rgb) => rgb.map(() => lumaOf(rgb.map(encode))));

it.each([
  { sigma: 1, amount: 1, threshold: 0 },
  { sigma: 0.6, amount: 4, threshold: 0.05 },
  { sigma: 6, amount: 0.5, threshold: 0.2 },
])('adds the detail of encoded luma beyond the threshold: %o', async (params) => {
  const blurred = gaussianBlur(lumas, params.sigma);
  const expected = mapColors(image, (rgb, x, y) => {
    const detail = pixelAt(lumas, x, y)[0] - pixelAt(blurred, x, y)[0];
    const added =
      params.amount * Math.sign(detail) * Math.max(Math.abs(detail) - params.threshold, 0);
    return rgb.map((light) => decode(encode(light) + added));
  });
  for (const [name, backend] of EVERY_BACKEND) {
    expect(
      largestDifference(await applyFilter('sharpen', params, { image }, { backend }), expected),
      name,
    ).toBeLessThan(0.5);
  }
});
