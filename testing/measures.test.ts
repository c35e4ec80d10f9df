import { expect, it } from 'vitest';
import { deltaE, labOf, psnr } from './measures.ts';
import { decode, raster } from './raster.ts';

// The expected values of the first two are scikit-image's.

it('gives CIELAB', () => {
  expect(labOf([0.8, 0.4, 0.2].map(decode))).toEqual(
    [54.64, 36.91, 46.12].map((value) => expect.closeTo(value, 1)),
  );
});

it.each([
  [[50, 2.7, -80], [50, 0, -83], 2.0571],
  [[60, -34, 36], [61, -30, 41], 3.3514],
  [[35, 20, -3], [40, 25, 4], 6.7674],
  [[90, 0, 0], [85, 3, -2], 5.4722],
  [[20, 30, 10], [70, -30, -12], 73.5052],
] as const)('gives the CIEDE2000 of %j and %j', (one, other, expected) => {
  expect(deltaE(one, other)).toBeCloseTo(expected, 3);
  expect(deltaE(other, one)).toBeCloseTo(expected, 3);
});

it('gives 20 dB for an error of a tenth of the range', () => {
  const grey = (value: number) => raster(3, 2, () => [decode(value)]);
  expect(psnr(grey(0.5), grey(0.6))).toBeCloseTo(20, 6);
});
