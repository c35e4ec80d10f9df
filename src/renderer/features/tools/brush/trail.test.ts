import { expect, test } from 'vitest';
import type { Point } from '../../../../core/geometry.ts';
import { extendTrail, startTrail } from './trail.ts';

const thinned = ([first, ...rest]: Point[]) =>
  rest.reduce((trail, point) => extendTrail(trail, point, 0.5), startTrail(first!)).points;

test('a straight drag is two points, and one that doubles back keeps its turn', () => {
  const out = Array.from({ length: 101 }, (_, x): Point => [x, 0]);
  expect(thinned(out)).toEqual([out[0], out[100]]);
  expect(thinned([...out, [70, 0], [40, 0]])).toEqual([out[0], out[100], out[40]]);
});

test('a circle keeps few points, and no chord strays past the tolerance', () => {
  const circle = Array.from({ length: 629 }, (_, step): Point => [
    100 * Math.cos(step / 100),
    100 * Math.sin(step / 100),
  ]);
  const points = thinned(circle);
  expect(points.length).toBeLessThan(40);
  points.slice(1).forEach(([x, y], index) => {
    const [beforeX, beforeY] = points[index]!;
    expect(Math.hypot(x + beforeX, y + beforeY) / 2).toBeGreaterThan(99.49);
  });
});
