import { expect, test } from 'vitest';
import { bytesOf } from '../../../core/pixels.ts';
import { colorsOf } from './picture-colors.ts';

const samples = bytesOf(Float32Array.of(-1, 0.2, 3, NaN));
const picture = { width: 4, height: 1, step: 1, channels: 1, depth: 32, linear: false, samples };

test.each([
  ['plain', [0, 51, 255]],
  ['light', [0, 124, 255]],
  ['stretched', [0, 77, 255]],
])('shown %s, -1, 0.2 and 3 are the greys %j, and NaN is magenta', (showing, greys) => {
  expect([...colorsOf(picture, showing)]).toEqual([
    ...greys.flatMap((grey) => [grey, grey, grey, 255]),
    255,
    0,
    255,
    255,
  ]);
});
