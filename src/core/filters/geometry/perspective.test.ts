import fc from 'fast-check';
import { expect, it } from 'vitest';
import { largestStray, originOf, positions } from '../../../../testing/positions.ts';
import { pixelAt, raster } from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { aspectSeenAt } from '../../perspective.ts';
import { namedCorners } from './corners.ts';

const image = positions(160, 120);

/** A pinhole camera's view of a card, from fractions of the card to pixels of `image`. */
function cardSeen({ aspect, yaw, pitch, focal }) {
  return (u, v) => {
    const [x, y] = [(u - 0.5) * aspect, v - 0.5];
    const [turnedX, turnedZ] = [x * Math.cos(yaw), x * Math.sin(yaw)];
    const down = y * Math.cos(pitch) - turnedZ * Math.sin(pitch);
    const depth = focal / 60 + y * Math.sin(pitch) + turnedZ * Math.cos(pitch);
    return [80 + (focal * turnedX) / depth, 60 + (focal * down) / depth];
  };
}

const quadOf = (seen) => [seen(0, 0), seen(1, 0), seen(1, 1), seen(0, 1)];
const cornersOf = (seen) => namedCorners(quadOf(seen).map(([x, y]) => [x / 160, y / 120]));
const seen = cardSeen({ aspect: 1.5, yaw: 0.5, pitch: -0.4, focal: 200 });

it('the true shape of a card is told from its corners, whatever the lens', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const view = fc.record({
    aspect: between(0.5, 2),
    yaw: between(0.3, 0.8),
    pitch: between(-0.8, -0.3),
    focal: between(120, 400),
  });
  const property = fc.property(view, (each) => {
    expect(aspectSeenAt(quadOf(cardSeen(each)), image) / each.aspect).toBeCloseTo(1, 2);
  });
  fc.assert(property, { seed: 1 });
});

it('perspective-correct gives the card square on, in its true proportions', async () => {
  const result = await applyFilter('perspective-correct', cornersOf(seen), { image });
  const { width, height } = result;
  expect(width / height).toBeCloseTo(1.5, 1);
  expect(largestStray(result, (x, y) => seen(x / width, y / height), image)).toBeLessThan(0.1);
  const a4 = await applyFilter(
    'perspective-correct',
    { ...cornersOf(seen), aspect: 'a4' },
    { image },
  );
  expect(Math.abs(a4.width - a4.height * Math.SQRT2)).toBeLessThan(1.3);
});

it.each([
  ['cover', (u, v) => [90 * u, 15 + 60 * v]],
  ['stretch', (u, v) => [90 * u, 90 * v]],
])('perspective-transform pins a square picture to the card: %s', async (fit, expected) => {
  const wall = raster(160, 120, () => [0.75]);
  const result = await applyFilter(
    'perspective-transform',
    { ...cornersOf(seen), fit },
    { image: wall, picture: positions(90, 90) },
  );
  for (const [u, v] of [
    [0.1, 0.1],
    [0.5, 0.5],
    [0.85, 0.2],
    [0.3, 0.9],
  ]) {
    const [x, y] = originOf(result, ...seen(u, v).map(Math.floor));
    const [wantedX, wantedY] = expected(u, v);
    // The pixel's centre is up to 0.7 pixels from the point, where the picture is halved.
    expect(Math.hypot(x - wantedX, y - wantedY)).toBeLessThan(1.4);
  }
  expect(pixelAt(result, 3, 3)).toEqual([0.75, 0.75, 0.75, 1]);
});

it.each(['perspective-correct', 'perspective-transform'])(
  '%s refuses crossed corners',
  async (type) => {
    const crossed = { topLeft: [0.9, 0.1], topRight: [0.1, 0.1] };
    await expect(applyFilter(type, crossed, { image })).rejects.toThrow(
      'go round a shape in order',
    );
  },
);

it('transform scales, skews, turns and then moves, and leaves the rest clear', async () => {
  const params = { center: [0.6, 0.45], scale: 0.9, stretch: 1.2, skew: 45, angle: 90 };
  const result = await applyFilter('transform', params, { image });
  const expected = (x, y) => {
    const [across, down] = [y - 54, 96 - x];
    return [80 + (across + down) / (0.9 * 1.2), 60 + down / 0.9];
  };
  expect(largestStray(result, expected)).toBeLessThan(0.1);
  expect(pixelAt(result, 5, 60)[3]).toBe(0);
});

it('lens correction undoes the radial model r (1 - k r²), with r 1 at a corner', async () => {
  const result = await applyFilter('lens-correction', { distortion: 50, fill: false }, { image });
  const expected = (x, y) => {
    const kept = 1 - 0.1 * (Math.hypot(x - 80, y - 60) / 100) ** 2;
    return [80 + kept * (x - 80), 60 + kept * (y - 60)];
  };
  expect(largestStray(result, expected)).toBeLessThan(0.02);
});

it.each([
  [100, [80, 0]],
  [-100, [0, 0]],
])(
  'at a distortion of %i the corrected picture just fills its frame',
  async (distortion, touching) => {
    const result = await applyFilter('lens-correction', { distortion }, { image });
    expect(originOf(result, ...touching)[1]).toBeLessThan(1);
    expect(originOf(result, touching[0] + 3, 3)[1]).toBeGreaterThan(2.5);
  },
);

it('fringes are removed by scaling red and blue about the centre', async () => {
  const result = await applyFilter('lens-correction', { redCyan: 100, blueYellow: -50 }, { image });
  const expected = [80 + 70.5 * 1.005, 100.5, 80 + 70.5 * 0.9975];
  expect(originOf(result, 150, 100)).toEqual(expected.map((each) => expect.closeTo(each, 2)));
});
