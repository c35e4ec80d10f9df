import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  FIT,
  nextZoomStop,
  panBy,
  place,
  toPicture,
  toStage,
  visibleRegion,
  zoomAbout,
} from './viewport.ts';

const picture = { width: 6000, height: 4000 };
const stage = { width: 2080, height: 1601, pixelRatio: 2 };
const actualSize = { zoom: 1, center: [0.5, 0.5] } as const;

test('a fitted picture is centred inside the margin', () => {
  expect(place(FIT, picture, stage)).toEqual({
    x: 40,
    y: 134,
    width: 2000,
    height: 1333,
    zoom: 1 / 3,
  });
});

test('fitting does not enlarge a small picture', () => {
  expect(place(FIT, { width: 30, height: 20 }, stage)).toMatchObject({ width: 30, zoom: 1 });
});

test('at 100% the stage shows exactly its own count of whole pixels', () => {
  const region = visibleRegion(place(actualSize, picture, stage), stage, picture);
  expect(region).toEqual({ x: 1960, y: 1199, width: 2080, height: 1601 });
});

test('zooming keeps the picture still under the pointer', () => {
  const zooms = fc.double({ min: 1, max: 32, noNaN: true });
  fc.assert(
    fc.property(zooms, fc.nat(stage.width), fc.nat(stage.height), (zoom, x, y) => {
      const before = place(actualSize, picture, stage);
      const after = place(zoomAbout(before, picture, stage, zoom, [x, y]), picture, stage);
      const [left, top] = toStage(after, toPicture(before, [x, y]));
      expect(Math.hypot(left - x, top - y)).toBeLessThan(1);
    }),
    { seed: 1 },
  );
});

test('panning stops at the edge, and turns back from it at once', () => {
  const corner = panBy(actualSize, place(actualSize, picture, stage), stage, [1e5, 1e5]);
  const atCorner = place(corner, picture, stage);
  expect([atCorner.x, atCorner.y]).toEqual([0, 0]);
  expect(place(panBy(corner, atCorner, stage, [-7, 0]), picture, stage).x).toBe(-7);
});

test('zooming out ends at the fitted view', () => {
  const placement = place({ ...actualSize, zoom: 0.4 }, picture, stage);
  expect(zoomAbout(placement, picture, stage, nextZoomStop(0.4, -1), [0, 0])).toBe(FIT);
});
