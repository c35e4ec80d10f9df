import { expect, test } from 'vitest';
import { hdrHistogramOf } from './histogram.ts';

test('an HDR histogram has encoded values up to white, and then 64 bins to a stop', () => {
  const lights = [-1, 0.2159, 1, 2, 8, 1000];
  const data = Float32Array.from([...lights.flatMap((red) => [red, 0, 0, 1]), 4, 4, 4, 0]);
  const { red } = hdrHistogramOf({ width: 7, height: 1, channels: 4, depth: 32, data });
  expect(red.flatMap((count, bin) => (count > 0 ? bin : []))).toEqual([0, 128, 255, 319, 447, 511]);
});
