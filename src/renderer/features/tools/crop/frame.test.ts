import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crop, cropRectOf, type CropValues } from '../../../../core/filters/geometry/crop.ts';
import { valuesOf } from '../../../../core/filters/values.ts';
import { moved, reshaped, resized, straightened } from './frame.ts';

const picture = { width: 3000, height: 2000 };
const whole = valuesOf(crop) as CropValues;
const rectOf = (values: CropValues) => cropRectOf(picture, values);

test('a corner leaves the opposite one where it is, and keeps a chosen aspect', () => {
  expect(rectOf(resized(whole, picture, [-1, 1], [500, -300]))).toEqual({
    x: 500,
    y: 0,
    width: 2500,
    height: 1700,
  });
  const square = reshaped(whole, picture, '1:1');
  expect(rectOf(resized(square, picture, [1, 1], [-400, -200]))).toEqual({
    x: 500,
    y: 0,
    width: 1700,
    height: 1700,
  });
});

test('a frame pushed against an edge slides along it, at the same size', () => {
  const small = resized(whole, picture, [1, 1], [-2000, -1500]);
  expect(rectOf(moved(small, picture, [700, -900]))).toEqual({
    x: 700,
    y: 0,
    width: 1000,
    height: 500,
  });
});

test('trying one preset after another does not shrink the frame', () => {
  const tried = (['1:1', '16:9', '4:5', 'original'] as const).reduce(
    (values, aspect) => reshaped(values, picture, aspect),
    whole,
  );
  expect(rectOf(tried)).toEqual({ x: 0, y: 0, ...picture });
});

test('no run of moves takes a corner off the straightened picture', () => {
  const offset = fc.tuple(
    fc.integer({ min: -4000, max: 4000 }),
    fc.integer({ min: -4000, max: 4000 }),
  );
  const side = fc.tuple(fc.constantFrom(-1, 0, 1), fc.constantFrom(-1, 1));
  const move = fc.oneof(
    offset.map((by) => (values: CropValues) => moved(values, picture, by)),
    fc.tuple(side, offset).map(
      ([at, by]) =>
        (values: CropValues) =>
          resized(values, picture, at, by),
    ),
    fc
      .integer({ min: -45, max: 45 })
      .map((angle) => (values: CropValues) => straightened(values, picture, angle)),
    fc
      .constantFrom('free', '1:1', '9:16')
      .map((aspect) => (values: CropValues) => reshaped(values, picture, aspect)),
  );
  fc.assert(
    fc.property(fc.array(move, { maxLength: 12 }), (moves) => {
      const values = moves.reduce((before, next) => next(before), whole);
      const { x, y, width, height } = rectOf(values);
      const turn = (values.angle * Math.PI) / 180;
      for (const across of [x - 1500, x + width - 1500]) {
        for (const down of [y - 1000, y + height - 1000]) {
          expect(Math.abs(across * Math.cos(turn) + down * Math.sin(turn))).toBeLessThanOrEqual(
            1500,
          );
          expect(Math.abs(down * Math.cos(turn) - across * Math.sin(turn))).toBeLessThanOrEqual(
            1000,
          );
        }
      }
      expect(Math.min(width, height)).toBeGreaterThan(4);
    }),
    { seed: 1, numRuns: 400 },
  );
});
