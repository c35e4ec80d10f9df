import { expect, test } from 'vitest';
import { fused } from '../../../../testing/fused.ts';
import { cropped, encode, largestDifference, pixelAt, raster } from '../../../../testing/raster.ts';
import { gaussianBlur } from '../../../../testing/references/blur.ts';
import { mottled } from '../../../../testing/scenes.ts';
import { focus } from './focus.ts';

const [WIDTH, HEIGHT] = [240, 64];
const texture = mottled(1);
const isPlain = (x: number, y: number): boolean => Math.abs(x - 200) < 20 && Math.abs(y - 32) < 20;
const scene = raster(WIDTH, HEIGHT, (x, y) =>
  isPlain(x, y) ? [0.2] : [texture(x, y), texture(x, y) / 2, 0.1],
);

/** Each frame is sharp in its own third, and more blurred the further from that. */
const blurs = [scene, gaussianBlur(scene, 1.5), gaussianBlur(scene, 3)];
const sweep = [0, 1, 2].map((step) =>
  raster(WIDTH, HEIGHT, (x, y) => pixelAt(blurs[Math.abs(Math.floor(x / 80) - step)]!, x, y)),
);

test('every third comes from the frame in which it is sharp', async () => {
  const { image } = await fused(focus, sweep);
  for (const x of [0, 92, 172]) {
    const third = { x, y: 0, width: 56, height: HEIGHT };
    expect(largestDifference(cropped(image, third), cropped(scene, third))).toBeLessThan(2);
  }
});

test('depth runs from white in the first frame to black in the last, across plain patches too', async () => {
  const { depth } = await fused(focus, sweep);
  const depths = [40, 120, 200].map((x) => encode(pixelAt(depth!, x, 32)[0]));
  expect(depths).toEqual([1, 0.5, 0].map((expected) => expect.closeTo(expected, 1)));
});

test('a bright thing on a dark ground has no glow round it, and no dark ring', async () => {
  const lamp = raster(128, 96, (x, y) => [Math.hypot(x - 64, y - 48) < 14 ? 0.9 : 0.02]);
  const { image } = await fused(focus, [gaussianBlur(lamp, 6), gaussianBlur(lamp, 3), lamp]);
  expect(largestDifference(image, lamp)).toBeLessThan(3);
});

test('a frame counts for nothing where it is transparent, however sharp', async () => {
  const hidden = raster(WIDTH, HEIGHT, (x, y) => [(x + y) % 2, 0, 0, 0]);
  const { image } = await fused(focus, [scene, hidden]);
  expect(largestDifference(image, scene)).toBeLessThan(0.5);
});

test.each([
  [1, 1],
  [5, 3],
  [70, 33],
])('copies of one %i × %i frame come back as they are', async (width, height) => {
  const frame = raster(width, height, (x, y) => [texture(x, y), -0.02, 1.5]);
  expect(largestDifference((await fused(focus, [frame, frame])).image, frame)).toBeLessThan(0.5);
});
