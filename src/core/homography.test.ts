import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, invert, multiply, type Homography } from './homography.ts';

const near = (center: number, spread: number) =>
  fc.double({ min: center - spread, max: center + spread, noNaN: true });
const maps: fc.Arbitrary<Homography> = fc.tuple(
  near(1, 0.3),
  near(0, 0.3),
  near(0, 200),
  near(0, 0.3),
  near(1, 0.3),
  near(0, 200),
  near(0, 1e-4),
  near(0, 1e-4),
  near(1, 0.1),
);
const points = fc.tuple(near(0, 500), near(0, 500));
const closeTo = (point: readonly number[]) => point.map((value) => expect.closeTo(value, 6));

test('a map is read row by row, and divides by its third', () => {
  expect(apply([1, 2, 3, 4, 5, 6, 0.5, 0.25, 2], [2, 4])).toEqual([13 / 4, 34 / 4]);
});

test('a product does its right-hand map first, and an inverse undoes its map', () => {
  const property = fc.property(maps, maps, points, (outer, inner, point) => {
    expect(apply(multiply(outer, inner), point)).toEqual(
      closeTo(apply(outer, apply(inner, point))),
    );
    expect(apply(invert(outer), apply(outer, point))).toEqual(closeTo(point));
  });
  fc.assert(property, { seed: 1 });
});
