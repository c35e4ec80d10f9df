import { expect, it } from 'vitest';
import { FILTERS, findFilter } from '../../../../core/filters/catalogue.ts';
import { valuesOf } from '../../../../core/filters/values.ts';
import { pathThrough } from './guide-path.ts';
import { drawingOf } from './shapes.ts';

const size = { width: 3000, height: 2000 };

function shapeOf(filter, params) {
  const values = valuesOf(filter, {
    eyes: [
      [
        [0.4, 0.4],
        [0.5, 0.4],
      ],
    ],
    neutral: [0.3, 0.6],
    ...params,
  });
  return drawingOf(filter)({ filter, values, size, middle: [1500, 1000], armAt: () => 50 });
}

it('every point in the catalogue has a handle that moves it', () => {
  for (const filter of FILTERS) {
    for (const [name, { type }] of Object.entries(filter.params)) {
      if (type !== 'point') continue;
      const moved = shapeOf(filter).handles.flatMap(({ at, movedTo }) => Object.keys(movedTo(at)));
      expect(moved, filter.name).toContain(name);
    }
  }
});

it.each(FILTERS.filter(drawingOf))(
  'a handle of $name rests where it is, and follows a pull',
  (filter) => {
    const { handles } = shapeOf(filter);
    expect(new Set(handles.map(({ label }) => label)).size).toBe(handles.length);
    for (const { label, at, movedTo } of handles) {
      const distanceAfter = (to) => {
        const now = shapeOf(filter, movedTo(to)).handles.find(
          (handle) => handle.label === label,
        ).at;
        return Math.hypot(now[0] - to[0], now[1] - to[1]);
      };
      expect(distanceAfter(at), label).toBeLessThan(0.05);
      const pulls = [
        [10, 0],
        [0, 10],
      ].map(([dx, dy]) => distanceAfter([at[0] + dx, at[1] + dy]));
      expect(Math.min(...pulls), label).toBeLessThan(9);
    }
  },
);

it('a twirl winds on past a whole turn as its arm goes round', () => {
  const { movedTo } = shapeOf(findFilter('twirl')).handles.find(({ role }) => role === 'turn');
  const angles = [
    [1500, 900],
    [1600, 1000],
    [1500, 1100],
  ].map((point) => movedTo(point).angle);
  expect(angles).toEqual([270, 360, 450]);
});

it('a corner stops short of making a dent', () => {
  const [topLeft] = shapeOf(findFilter('perspective-correct')).handles;
  expect(topLeft.movedTo([300, 200])).toEqual({ topLeft: [0.1, 0.1] });
  expect(topLeft.movedTo([2500, 1800])).toEqual({});
});

it('a guide ends before the horizon, and does not come round from the other side', () => {
  const transform = { toScreen: [1, 0, 0, 0, 1, 0, -0.01, 0, 1], middle: [0, 0] };
  expect(
    pathThrough(
      [
        [0, 0],
        [200, 0],
        [300, 0],
      ],
      transform,
    ),
  ).toBe('M0.00,0.00L4900.00,0.00');
});
