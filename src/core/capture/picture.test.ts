import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteLengthOf, strideOf, type Layout } from '../kernels/layout.ts';
import { bytesOf, type Channels } from '../pixels.ts';
import { blankPicture, paint, valuesAt, withinBudget } from './picture.ts';

function pictureOf(layout: Layout, bytes: Uint8Array, linear: boolean) {
  const picture = blankPicture(layout.rect, { ...layout, linear });
  paint(picture, layout.rect, layout, bytes);
  return picture;
}

const valueAt = (x: number, y: number, channel: number) => -(y * 2048 + x) - channel / 4;

function planesOf(width: number, height: number, channels: Channels) {
  const rect = { x: 5, y: 9, width, height };
  const layout: Layout = { format: 'planes', rect, channels, depth: 32 };
  const stride = strideOf(layout);
  const floats = new Float32Array(byteLengthOf(layout) / 4).map((_, index) => {
    const run = Math.floor(index / stride);
    return valueAt(index % stride, Math.floor(run / channels), run % channels);
  });
  return pictureOf(layout, bytesOf(floats), true);
}

test('however far a picture is thinned, its values are those of real pixels', () => {
  const side = fc.integer({ min: 1, max: 90 });
  const channels = fc.constantFrom<Channels>(1, 2, 3, 4);
  fc.assert(
    fc.property(
      side,
      side,
      channels,
      fc.integer({ min: 16, max: 50_000 }),
      (w, h, count, budget) => {
        const picture = withinBudget([planesOf(w, h, count)], budget)[0]!;
        const { width, height, step, samples } = picture;
        expect(samples.length).toBeLessThanOrEqual(budget);
        expect([width, height]).toEqual([Math.ceil(w / step), Math.ceil(h / step)]);
        expect(valuesAt(picture, [width - 1, height - 1])).toEqual(
          Array.from({ length: count }, (_, at) =>
            valueAt((width - 1) * step, (height - 1) * step, at),
          ),
        );
      },
    ),
    { seed: 1 },
  );
});

test('a large result is sampled at a step', () => {
  const picture = planesOf(2000, 1200, 1);
  expect(picture).toMatchObject({ step: 3, width: 667, height: 400 });
  expect(valuesAt(picture, [10, 20])).toEqual([valueAt(30, 60, 0)]);
});

test('integer samples read as fractions, at any offset in memory', () => {
  const rect = { x: 0, y: 0, width: 1, height: 1 };
  const layout: Layout = { format: 'pixels', rect, channels: 3, depth: 16 };
  const picture = pictureOf(layout, bytesOf(Uint16Array.of(0, 13107, 65535)), false);
  const samples = Uint8Array.of(7, ...picture.samples).subarray(1);
  expect(valuesAt({ ...picture, samples }, [0, 0])).toEqual([0, 0.2, 1]);
});
