import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOnScreen } from './window-place.ts';

const laptop = { x: 0, y: 25, width: 1512, height: 957 };
const monitor = { x: -2560, y: -400, width: 2560, height: 1440 };
const onMonitor = { x: -2400, y: -300, width: 2000, height: 800 };

test('a first window is centred on the main display', () => {
  expect(boundsOnScreen(undefined, laptop, [monitor, laptop])).toEqual({
    x: 36,
    y: 54,
    width: 1440,
    height: 900,
  });
});

test('a window returns to where it was', () => {
  expect(boundsOnScreen(onMonitor, laptop, [laptop, monitor])).toEqual(onMonitor);
});

test('a window whose display has gone is fitted to the main one', () => {
  expect(boundsOnScreen(onMonitor, laptop, [laptop])).toEqual({
    x: 0,
    y: 104,
    width: 1512,
    height: 800,
  });
});

test('wherever it was, a window ends up wholly on one display', () => {
  const number = fc.integer({ min: -4000, max: 4000 });
  const property = fc.property(
    fc.record({ x: number, y: number, width: number, height: number }),
    (saved) => {
      const { x, y, width, height } = boundsOnScreen(saved, laptop, [laptop, monitor]);
      return [laptop, monitor].some(
        (area) =>
          x >= area.x &&
          y >= area.y &&
          x + width <= area.x + area.width &&
          y + height <= area.y + area.height,
      );
    },
  );
  expect(fc.check(property, { seed: 1 }).counterexample).toBeNull();
});
