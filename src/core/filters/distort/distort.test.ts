import fc from 'fast-check';
import { expect, it } from 'vitest';
import { largestStray, originOf, positions } from '../../../../testing/positions.ts';
import {
  cropped,
  decode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, graphOf, render } from '../../../../testing/render.ts';

const image = positions(120, 80);
const warped = (type, params) => applyFilter(type, params, { image });
const falloff = (share) => (share >= 1 ? 0 : 1 - share * share * (3 - 2 * share));

const chained = (picture, ...steps) =>
  graphOf(
    { step0: picture },
    steps.map(([type, params], index) => ({
      id: `step${index + 1}`,
      type,
      params,
      inputs: { image: `step${index}` },
    })),
  );

function bumped(x, y, [cx, cy], radius, scale) {
  const kept = 1 - scale * falloff(Math.hypot(x - cx, y - cy) / radius);
  return [cx + kept * (x - cx), cy + kept * (y - cy)];
}

it.each([0.5, -0.3])('a bump of scale %f draws in from its rim by smoothstep', async (scale) => {
  const result = await warped('bump', { center: [0.4, 0.5], radius: 30, scale });
  expect(largestStray(result, (x, y) => bumped(x, y, [48, 40], 30, scale))).toBeLessThan(0.1);
});

it('a twirl keeps distances from its centre, and turns clockwise by its angle there', async () => {
  const result = await warped('twirl', { radius: 38, angle: 40 });
  const polar = ([x, y]) => [
    Math.hypot(x - 60, y - 40),
    (Math.atan2(y - 40, x - 60) * 180) / Math.PI,
  ];
  for (const x of [61, 70, 85, 99])
    expect(polar(originOf(result, x, 40))[0]).toBeCloseTo(polar([x + 0.5, 40.5])[0], 1);
  expect(polar(originOf(result, 60, 40))[1]).toBeCloseTo(45 - 40, -0.5);
  expect(originOf(result, 99, 40)[1]).toBeCloseTo(40.5, 3);
});

it('a ripple moves pixels along their radius by a sine that dies away', async () => {
  const result = await warped('ripple', { radius: 70, amplitude: 1.5, wavelength: 24, phase: 90 });
  const expected = (x, y) => {
    const away = Math.hypot(x - 60, y - 40);
    const shift = -1.5 * falloff(away / 70) * Math.cos((2 * Math.PI * away) / 24);
    return away < 12 ? undefined : [x + (shift * (x - 60)) / away, y + (shift * (y - 40)) / away];
  };
  expect(largestStray(result, expected)).toBeLessThan(0.1);
});

it('the tangent warp is x + 20 tan(x / 10) by default', async () => {
  const expected = (x, y) =>
    Math.abs(Math.tan(x / 10)) < 0.8 && x > 5 && x < 100
      ? [x + 20 * Math.tan(x / 10), y]
      : undefined;
  expect(largestStray(await warped('tangent-warp', {}), expected)).toBeLessThan(0.1);
});

it.each([
  ['brightness', [1], [6, -4]],
  ['brightness', [decode(0.5)], [0, 0]],
  ['red-and-green', [0, decode(0.75), 1], [-6, -2]],
])('displace by %s moves the picture under a map of %j by %j', async (by, color, [dx, dy]) => {
  const params = { horizontal: 6, vertical: -4, by };
  const result = await applyFilter('displace', params, { image, map: raster(7, 5, () => color) });
  expect(largestStray(result, (x, y) => [x - dx, y - dy])).toBeLessThan(0.01);
});

it.each([false, true])('tiles repeat about the centre, with mirror %s', async (mirror) => {
  const result = await warped('affine-tile', { scale: 0.5, angle: 90, mirror });
  const fold = (at, side) => {
    const tile = Math.floor(at / side);
    return mirror && tile % 2 ? side * (tile + 1) - at : at - side * tile;
  };
  const expected = (x, y) => [fold(60 + 2 * (y - 40), 120), fold(40 - 2 * (x - 60), 80)];
  expect(largestStray(result, expected)).toBeLessThan(0.15);
});

it('big eyes are a bump of a half on each eye, as wide as their distance over 1.25', async () => {
  const result = await warped('big-eyes', {
    eyes: [
      [
        [0.375, 0.5],
        [0.625, 0.5],
      ],
    ],
  });
  const expected = (x, y) => bumped(...bumped(x, y, [75, 40], 24, 0.5), [45, 40], 24, 0.5);
  expect(largestStray(result, expected)).toBeLessThan(0.1);
});

it('warps in a row resample once: noise that is twirled and untwirled comes back sharp', async () => {
  const photo = noise(60, 60);
  const twirls = [200, -200].map((angle) => ['twirl', { radius: 28, angle }]);
  expect(largestDifference(await render(chained(photo, ...twirls)), photo)).toBeLessThan(0.5);
  const turns = [
    ['transform', { angle: 17, edge: 'clamp' }],
    ['crop', { angle: -17 }],
  ];
  const middle = { x: 15, y: 15, width: 30, height: 30 };
  expect(
    largestDifference(
      cropped(await render(chained(photo, ...turns)), middle),
      cropped(photo, middle),
    ),
  ).toBeLessThan(0.5);
});

it.each([
  ['transform', { scale: 0.23, angle: 10 }],
  ['transform', { stretch: 0.27 }],
  ['affine-tile', { scale: 0.23 }],
  ['tangent-warp', { amount: 30 }],
])('%s %j squeezes fine bars to an even grey, without aliasing', async (type, params) => {
  const bars = raster(200, 120, (x) => [x % 2]);
  const result = await applyFilter(type, params, { image: bars });
  for (let x = 88; x < 100; x++)
    expect(Math.abs(pixelAt(result, x, 60)[0] - 0.5)).toBeLessThan(0.05);
});

const push = {
  points: [
    [0.3, 0.5],
    [0.6, 0.5],
  ],
  size: 0.4,
  flow: 1,
};

it('liquify carries what is under the brush along, falling off by smoothstep to its edge', async () => {
  const [x, y] = originOf(await warped('liquify', { strokes: [push] }), 71, 39);
  expect(Math.hypot(x - 35.5, y - 39.5)).toBeLessThan(1);
  const nudge = {
    points: [
      [0.5, 0.5],
      [0.5 + 2 / 120, 0.5],
    ],
    size: 0.5,
    flow: 0.5,
  };
  const expected = (u, v) => [u - falloff(Math.hypot(u - 62, v - 40) / 30), v];
  expect(largestStray(await warped('liquify', { strokes: [nudge] }), expected)).toBeLessThan(0.01);
});

it('a restoring stroke lets pixels go back', async () => {
  const restore = {
    points: [
      [0.1, 0.5],
      [0.9, 0.5],
      [0.1, 0.5],
    ],
    size: 1,
    flow: 1,
    erase: true,
  };
  expect(
    largestStray(await warped('liquify', { strokes: [push, restore] }), (x, y) => [x, y]),
  ).toBeLessThan(0.5);
});

it('any strokes act in order, as if each had a node of its own', async () => {
  const fraction = fc.integer({ min: 25, max: 75 }).map((percent) => percent / 100);
  const stroke = fc.record({
    points: fc.array(fc.tuple(fraction, fraction), { minLength: 2, maxLength: 3 }),
    size: fc.constantFrom(0.3, 0.5),
    flow: fc.constant(0.15),
  });
  const property = fc.asyncProperty(
    fc.array(stroke, { minLength: 2, maxLength: 5 }),
    async (strokes) => {
      const apart = await render(
        chained(image, ...strokes.map((each) => ['liquify', { strokes: [each] }])),
      );
      const expected = (x, y) => originOf(apart, x - 0.5, y - 0.5);
      expect(largestStray(await warped('liquify', { strokes }), expected)).toBeLessThan(0.25);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 6 });
});
