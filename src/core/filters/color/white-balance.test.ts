import { expect, it } from 'vitest';
import {
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { solve, times } from '../../../../testing/references/color.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const TO_XYZ = [
  [0.4123908, 0.3575843, 0.1804808],
  [0.212639, 0.7151687, 0.0721923],
  [0.0193308, 0.1191948, 0.9505322],
];
const TO_CONES = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];

const uvOf = ([x, y, z]) => [4 * x, 6 * y].map((part) => part / (x + 15 * y + 3 * z));

/** A black body's chromaticity from Planck's law and the CIE 1931 observer of Wyman et al. (2013). */
function blackBody(mireds) {
  const xyz = [0, 0, 0];
  for (let nm = 380; nm <= 780; nm++) {
    const lobe = (center, below, above) =>
      Math.exp(-0.5 * ((nm - center) * (nm < center ? below : above)) ** 2);
    const power = nm ** -5 / Math.expm1((14.388 * mireds) / nm);
    xyz[0] +=
      power *
      (0.362 * lobe(442, 0.0624, 0.0374) +
        1.056 * lobe(599.8, 0.0264, 0.0323) -
        0.065 * lobe(501.1, 0.049, 0.0382));
    xyz[1] += power * (0.821 * lobe(568.8, 0.0213, 0.0247) + 0.286 * lobe(530.9, 0.0613, 0.0322));
    xyz[2] += power * (1.217 * lobe(437, 0.0845, 0.0278) + 0.681 * lobe(459, 0.0385, 0.0725));
  }
  return uvOf(xyz);
}

/** The light that the settings correct for, as a colour of luminance 1. */
function lightOf({ temperature, tint }) {
  const daylight = 1e6 / 6504;
  const [here, next, start] = [daylight - temperature, daylight - temperature + 0.1, daylight].map(
    blackBody,
  );
  const along = Math.atan2(next[1] - here[1], next[0] - here[0]);
  const greenward = [-Math.sin(along), Math.cos(along)];
  const [u, v] = uvOf(times(TO_XYZ, [1, 1, 1])).map(
    (white, i) => white + here[i] - start[i] + 0.0003 * tint * greenward[i],
  );
  return solve(TO_XYZ, [(1.5 * u) / v, 1, (4 - u - 10 * v) / (2 * v)]);
}

it.each(EVERY_BACKEND)(
  'is the Bradford adaptation from a black body, on %s',
  async (_, backend) => {
    const image = noise(64, 16, { low: 0.45, high: 0.8 });
    const cones = (rgb) => times(TO_CONES, times(TO_XYZ, rgb));
    for (const [temperature, tint] of [
      [40, 0],
      [-60, 0],
      [0, 50],
      [100, -30],
      [-25, 20],
    ]) {
      const [from, to] = [cones(lightOf({ temperature, tint })), cones([1, 1, 1])];
      const expected = mapColors(image, (rgb) =>
        solve(
          TO_XYZ,
          solve(
            TO_CONES,
            cones(rgb).map((cone, i) => (cone * to[i]) / from[i]),
          ),
        ),
      );
      const result = await applyFilter(
        'white-balance',
        { temperature, tint },
        { image },
        { backend },
      );
      expect(largestDifference(result, expected)).toBeLessThan(1);
    }
  },
);

it('warms with positive temperature, and turns magenta with positive tint', async () => {
  const image = raster(1, 1, () => [0.2]);
  const warm = pixelAt(await applyFilter('white-balance', { temperature: 30 }, { image }), 0, 0);
  expect(warm[0]).toBeGreaterThan(warm[1]);
  expect(warm[1]).toBeGreaterThan(warm[2]);
  const magenta = pixelAt(await applyFilter('white-balance', { tint: 30 }, { image }), 0, 0);
  expect(magenta[1]).toBeLessThan(Math.min(magenta[0], magenta[2]));
});

it('turns a grey under a lamp grey, by its kelvin or by a point on it', async () => {
  // The CIE's illuminant A, beside a colour that the point must not see.
  const lit = solve(TO_XYZ, [0.2197, 0.2, 0.07117]);
  const image = raster(40, 20, (x) => (x < 20 ? lit : [0.1, 0.2, 0.6]));
  for (const params of [{ kelvin: 2856 }, { neutral: [0.25, 0.5], kelvin: 9000 }]) {
    const [red, green, blue] = pixelAt(await applyFilter('white-balance', params, { image }), 5, 5);
    for (const part of [red, green, blue]) expect(part).toBeCloseTo(0.2, 2.7);
  }
});

it('does not use a grey point that is black, or off the picture', async () => {
  const image = raster(40, 20, (x) => (x < 20 ? [0] : [0.3, 0.2, 0.1]));
  for (const x of [0.25, 1.5]) {
    const result = await applyFilter('white-balance', { neutral: [x, 0.5] }, { image });
    expect(largestDifference(result, image)).toBeLessThan(0.01);
  }
});
