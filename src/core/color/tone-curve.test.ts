import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Point } from '../geometry.ts';
import { monotoneSpline, polyline } from './tone-curve.ts';

const anyPoints = fc
  .uniqueArray(fc.tuple(fc.nat(255), fc.nat(255)), {
    minLength: 2,
    maxLength: 32,
    size: 'max',
    selector: ([x]) => x,
  })
  .map((points) => points.map(([x, y]): Point => [x / 255, y / 255]).sort(([a], [b]) => a - b));

it("agrees with SciPy's PchipInterpolator", () => {
  // prettier-ignore
  const curve = monotoneSpline([[0, 0.1], [0.2, 0.15], [0.45, 0.7], [0.8, 0.6], [1, 1]]);
  const expected = [
    0.10372384, 0.11409692, 0.35930044, 0.64628899, 0.6606414, 0.72922078, 0.91433442,
  ];
  expect([0.05, 0.1, 0.3, 0.4, 0.6, 0.9, 0.97].map(curve)).toEqual(
    expected.map((value) => expect.closeTo(value, 7)),
  );
});

it.each([monotoneSpline, polyline])(
  '%o runs from point to point without turning back',
  (curveOf) => {
    const property = fc.property(anyPoints, (points) => {
      const curve = curveOf(points);
      return points.slice(1).every(([toX, toY], index) => {
        const [x, y] = points[index]!;
        const values = Array.from({ length: 17 }, (_, step) => curve(x + ((toX - x) * step) / 16));
        const travel = values
          .slice(1)
          .reduce((sum, value, at) => sum + Math.abs(value - values[at]!), 0);
        return (
          Math.abs(values[0]! - y) + Math.abs(values[16]! - toY) + travel - Math.abs(toY - y) < 1e-9
        );
      });
    });
    fc.assert(property, { seed: 1 });
  },
);

it('is level beyond its end points', () => {
  // prettier-ignore
  const curve = monotoneSpline([[0.2, 0.25], [0.5, 0.5], [0.75, 0.875]]);
  expect([0, 0.1, 0.9, 1].map(curve)).toEqual([0.25, 0.25, 0.875, 0.875]);
});
