import { expect, test } from 'vitest';
import { encode, seededRandom } from '../../../testing/raster.ts';
import { apply } from '../homography.ts';
import { suggest } from './goals.ts';
import { factsOf, placeOf } from './series-facts.ts';

const SIZE = { width: 200, height: 200 };
const shifted = (right) => [1, 0, right, 0, 1, 0, 0, 0, 1];

const fine = (x, y) => 0.05 * Math.sin(2.1 * x) * Math.sin(1.7 * y);
const wall = (x, y) => 0.2 + 0.1 * Math.sin(x / 5) + fine(x, y);
const isNear = (x, y, frame, reach) => Math.hypot(x - 40 - 50 * frame, y - 100) < reach;

/** Three noisy frames of linear light, each taken 7 pixels further right. */
function seriesOf(lightAt) {
  const random = seededRandom(1);
  return [0, 1, 2].map((frame) => ({
    ...SIZE,
    pixels: new Uint8ClampedArray(4 * 200 * 200).map((_, at) => {
      const [x, y] = [((at >> 2) % 200) + 7 * frame, Math.floor(at / 800)];
      return 255 * encode(lightAt(x, y, frame)) + 8 * (random() - 0.5);
    }),
    fromReference: placeOf({ ...SIZE, homography: shifted(7 * frame) }, SIZE),
  }));
}

test.each([
  ['noise', wall],
  ['people', (x, y, frame) => (isNear(x, y, frame, 20) ? 0.01 : wall(x, y))],
  ['hdr', (x, y, frame) => wall(x, y) * 2 ** (frame - 1)],
  ['focus', (x, y, frame) => 0.2 + (Math.floor(y / 67) === frame ? fine(x, y) : 0)],
  ['trails', (x, y, frame) => (isNear(x, y, frame, 5) ? 1 : wall(x, y) / 20)],
])('a series shot for %s is seen as that', (goal, lightAt) => {
  expect(suggest(factsOf(seriesOf(lightAt))).goal).toBe(goal);
});

test('one shaken frame does not make a focus stack', () => {
  const series = seriesOf((x, y, frame) => 0.2 + (frame === 1 ? 0 : fine(x, y)));
  expect(suggest(factsOf(series)).goal).toBe('noise');
});

test("the corner of a frame that covers the reference's right half is halfway across", () => {
  const place = placeOf({ width: 100, height: 200, homography: shifted(100) }, SIZE);
  expect(apply(place, [0.5, 0])).toEqual([expect.closeTo(0), expect.closeTo(0)]);
  expect(apply(place, [1, 1])).toEqual([expect.closeTo(1), expect.closeTo(1)]);
});
