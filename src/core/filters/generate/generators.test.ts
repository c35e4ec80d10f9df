import { describe, expect, it } from 'vitest';
import {
  channelOf,
  decode,
  encode,
  largestDifference,
  noise,
  pixelAt,
  raster,
  shrunk,
} from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { correlationOf, deviationOf, meanOf } from '../../../../testing/statistics.ts';

const SIZE = { width: 60, height: 40 };

const draw = (type, params, options) => applyFilter(type, { ...SIZE, ...params }, {}, options);
const tonesOf = (picture, channel = 0) => channelOf(picture, channel).map(encode);
const held = (value) => Math.min(Math.max(value, 0), 1);

/** `toneAt` gives an encoded grey, from the centre of a pixel. */
function expectGreys(picture, toneAt) {
  const expected = raster(SIZE.width, SIZE.height, (x, y) => [decode(toneAt(x + 0.5, y + 0.5))]);
  expect(largestDifference(picture, expected)).toBeLessThan(0.1);
}

it('solid is its colour and alpha, at the size of its image if it has one', async () => {
  const result = await applyFilter('solid', { color: '#ff663380' }, { image: noise(7, 3) });
  const expected = raster(7, 3, () => [1, decode(0.4), decode(0.2), 128 / 255]);
  expect(largestDifference(result, expected)).toBeLessThan(0.01);
});

describe('gradients', () => {
  it('a linear one is the share of the way along its line', async () => {
    const result = await draw('linear-gradient', { start: [0.25, 0.25], end: [0.75, 0.75] });
    expectGreys(result, (x, y) => held(((x - 15) * 30 + (y - 10) * 20) / (30 ** 2 + 20 ** 2)));
  });

  it('a radial one falls evenly between its circles', async () => {
    const result = await draw('radial-gradient', { center: [0.4, 0.5], inner: 5, outer: 25 });
    expectGreys(result, (x, y) => held((25 - Math.hypot(x - 24, y - 20)) / 20));
  });

  it('a Gaussian one has a sigma of half its radius', async () => {
    const result = await draw('gaussian-gradient', { radius: 16 });
    expectGreys(result, (x, y) => Math.exp(-((x - 30) ** 2 + (y - 20) ** 2) / (2 * 8 ** 2)));
  });

  it('a fade to clear keeps its colour all the way', async () => {
    const result = await draw('linear-gradient', { startColor: '#ff0000', endColor: '#00ff0000' });
    const expected = raster(60, 40, (_, y) => [1, 0, 0, 1 - (y + 0.5) / 40]);
    expect(largestDifference(result, expected)).toBeLessThan(0.1);
  });
});

describe('patterns', () => {
  it('a checkerboard alternates from the top left', async () => {
    const result = await draw('checkerboard', { size: 7 });
    expectGreys(result, (x, y) => 1 - ((Math.floor(x / 7) + Math.floor(y / 7)) % 2));
  });

  it('stripes share each period by their balance, and turn', async () => {
    const params = { size: 4, balance: 0.25 };
    expectGreys(await draw('stripes', params), (x) => Number(x % 8 < 2));
    expectGreys(await draw('stripes', { ...params, angle: 90 }), (_, y) => Number(y % 8 < 2));
  });

  it.each(['checkerboard', 'stripes'])('%s too fine to see is half the light', async (type) => {
    const lights = channelOf(await draw(type, { size: 1 }, { scale: 0.25 }), 0);
    for (const light of lights) expect(light).toBeCloseTo(0.5, 4);
  });
});

describe('sunbeams', () => {
  const sun = { width: 201, height: 201, radius: 4, length: 120, color: '#ffffff' };

  it('are opaque within the sun, and fall exponentially along a ray', async () => {
    const result = await draw('sunbeams', sun);
    const alphaAt = (away) => pixelAt(result, 100 + away, 100)[3];
    expect(alphaAt(3)).toBeCloseTo(1, 5);
    expect(alphaAt(100) / alphaAt(40)).toBeCloseTo(Math.exp(-1), 3);
  });

  it('are uneven round a circle, unless they have no contrast', async () => {
    const compass = [[80, 0], [64, 48], [48, 64], [0, 80], [-48, 64], [-80, 0], [-64, -48], [0, -80]]; // prettier-ignore
    const spread = async (contrast) => {
      const result = await draw('sunbeams', { ...sun, contrast });
      return deviationOf(compass.map(([x, y]) => pixelAt(result, 100 + x, 100 + y)[3]));
    };
    expect(await spread(0)).toBeLessThan(1e-5);
    expect(await spread(1)).toBeGreaterThan(0.02);
  });
});

describe('random noise', () => {
  const large = { width: 128, height: 128 };

  it('is uniform, and independent between pixels, channels and seeds', async () => {
    const result = await draw('random-noise', large);
    const red = tonesOf(result);
    const counts = Array.from({ length: 16 }, (_, bin) =>
      red.filter((tone) => Math.floor(16 * tone) === bin),
    ).map(({ length }) => length);
    const chiSquared = counts.reduce((sum, count) => sum + (count - 1024) ** 2 / 1024, 0);
    // Exceeded one time in a thousand, at 15 degrees of freedom.
    expect(chiSquared).toBeLessThan(37.7);

    const reseeded = tonesOf(await draw('random-noise', { ...large, seed: 1 }));
    const shifted = (by) => [...red.slice(by), ...red.slice(0, by)];
    for (const other of [shifted(1), shifted(128), tonesOf(result, 1), reseeded]) {
      expect(Math.abs(correlationOf(red, other))).toBeLessThan(4 / 128);
    }
  });

  it('is grey when monochrome, and as weak in a preview as a mean of its specks', async () => {
    const result = await draw('random-noise', { ...large, monochrome: true }, { scale: 0.5 });
    expect(tonesOf(result, 0)).toEqual(tonesOf(result, 2));
    expect(deviationOf(tonesOf(result))).toBeCloseTo(Math.sqrt(1 / 12 / 4), 2);
  });
});

it('voronoi noise is a distance in cells: its slope is 1, and it is 0 once in each', async () => {
  const result = await draw('voronoi-noise', { width: 160, height: 160, size: 40, seed: 3 });
  const at = (x, y) => 40 * encode(pixelAt(result, x, y)[0]);
  const slopes = channelOf(
    raster(158, 158, (x, y) => [
      Math.hypot(at(x + 2, y + 1) - at(x, y + 1), at(x + 1, y + 2) - at(x + 1, y)) / 2,
    ]),
    0,
  );
  // All but the ridges between cells.
  expect(slopes.filter((slope) => Math.abs(slope - 1) < 0.02).length).toBeGreaterThan(
    0.85 * 158 ** 2,
  );
  for (let cell = 0; cell < 16; cell++) {
    const [left, top] = [40 * (cell % 4), 40 * Math.floor(cell / 4)];
    const distances = raster(40, 40, (x, y) => [at(left + x, top + y)]);
    expect(Math.min(...channelOf(distances, 0))).toBeLessThan(Math.SQRT1_2);
  }
});

it('caustic noise tiles: its edges meet as smoothly as its neighbours do', async () => {
  const result = await draw('caustic-noise', { width: 300, height: 220, size: 70, time: 1.3 });
  const at = (x, y) => encode(pixelAt(result, (x + 300) % 300, (y + 220) % 220)[0]);
  const roughness = (length, valueAt) =>
    meanOf(
      Array.from({ length }, (_, i) =>
        Math.abs(valueAt(i, -1) - 2 * valueAt(i, 0) + valueAt(i, 1)),
      ),
    );
  const tones = tonesOf(result);
  expect(Math.max(...tones) - Math.min(...tones)).toBeGreaterThan(0.7);
  expect(roughness(220, (y, step) => at(step, y))).toBeLessThan(deviationOf(tones) / 10);
  expect(roughness(300, (x, step) => at(x, step))).toBeLessThan(deviationOf(tones) / 10);
});

it.each(['voronoi-noise', 'caustic-noise'])(
  '%s moves smoothly, and loops in 20 s',
  async (type) => {
    const at = async (time, seed = 0) => shrunk(await draw(type, { size: 20, time, seed }), 2);
    const start = await at(0);
    expect(largestDifference(start, await at(19.999))).toBeLessThan(3);
    expect(largestDifference(start, await at(0.001))).toBeLessThan(3);
    expect(largestDifference(start, await at(2))).toBeGreaterThan(50);
    expect(largestDifference(start, await at(0, 1))).toBeGreaterThan(50);
  },
);
