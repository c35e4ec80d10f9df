import { describe, expect, it } from 'vitest';
import {
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import {
  boxWeights,
  filteredAt,
  gaussianBlur,
  lattice,
} from '../../../../testing/references/blur.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

describe('box-blur', () => {
  const image = noise(300, 40);

  it.each([0.5, 1, 4, 10.25, 16, 17, 90.5, 500])(
    'is the mean of the square at radius %f, and of a share of its rim',
    async (radius) => {
      const reach = Math.ceil(radius);
      const weights = Array.from(
        { length: 2 * reach + 1 },
        (_, at) => Math.min(radius + 1 - Math.abs(at - reach), 1) / (2 * radius + 1),
      );
      const expected = lattice(image, 13, (x, y) => filteredAt(image, x, y, weights));
      for (const [name, backend] of EVERY_BACKEND) {
        const result = await applyFilter('box-blur', { radius }, { image }, { backend });
        expect(largestDifference(lattice(result, 13), expected), name).toBeLessThan(0.05);
      }
    },
  );
});

describe('motion-blur', () => {
  it.each([
    [8, 0],
    [40, 90],
    [40, 30],
    [120, -65],
  ])('draws a point into an even streak %i long at %i°', async (length, angle) => {
    const middle = length / 2 + 6;
    const image = raster(2 * middle, 2 * middle, (x, y) => [Number(x === middle && y === middle)]);
    const { data, width } = await applyFilter('motion-blur', { length, angle }, { image });
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const meanOf = (measure) =>
      data.reduce((sum, light, at) => {
        if (at % 4 !== 0) return sum;
        const [x, y] = [((at / 4) % width) - middle, Math.floor(at / 4 / width) - middle];
        return sum + light * measure(x * cos + y * sin, y * cos - x * sin);
      }, 0);
    expect(meanOf(() => 1)).toBeCloseTo(1, 4);
    expect(meanOf((along) => along)).toBeCloseTo(0, 3);
    // An even streak's variance is a twelfth of its length squared.
    expect(Math.sqrt(12 * meanOf((along) => along ** 2)) / length).toBeCloseTo(1, 1);
    expect(meanOf((_, aside) => aside ** 2)).toBeLessThan(0.6);
  });

  it('turns a step into a straight ramp, and repeats the edge', async () => {
    const image = raster(200, 3, (x) => [Number(x >= 20)]);
    const result = await applyFilter('motion-blur', { length: 150 }, { image });
    for (let x = 0; x < 200; x++) {
      expect(pixelAt(result, x, 1)[0]).toBeCloseTo(Math.min(0.5 + (x - 19.5) / 150, 1), 2);
    }
  });
});

describe('zoom-blur', () => {
  const scene = (x, y) => [0.5 + 0.3 * Math.sin(x / 9), 0.5 + 0.3 * Math.cos(y / 7), (x + y) / 200];
  const image = raster(120, 80, scene);
  const STEPS = 30;

  it.each([
    { amount: 0.15, center: [0.5, 0.5] },
    { amount: 0.7, center: [0.2, 0.9] },
  ])('is the mean of the scene as it is steadily enlarged: %o', async (params) => {
    const [cx, cy] = [params.center[0] * 120 - 0.5, params.center[1] * 80 - 0.5];
    const expected = raster(120, 80, (x, y) => {
      const sum = [0, 0, 0];
      for (let step = 0.5; step < STEPS; step++) {
        const left = (1 - params.amount) ** (step / STEPS);
        const color = scene(cx + (x - cx) * left, cy + (y - cy) * left);
        for (const channel of [0, 1, 2]) sum[channel] += color[channel] / STEPS;
      }
      return sum;
    });
    for (const [name, backend] of EVERY_BACKEND) {
      const result = await applyFilter('zoom-blur', params, { image }, { backend });
      expect(largestDifference(result, expected), name).toBeLessThan(1);
    }
  });
});

describe('color-directed-blur', () => {
  it('takes the nearest mean of the four squares that meet at a pixel', async () => {
    const image = noise(30, 24);
    const result = await applyFilter('color-directed-blur', { radius: 4 }, { image });
    let checked = 0;
    for (let at = 0; at < 30 * 24; at++) {
      const [x, y] = [at % 30, Math.floor(at / 30)];
      const own = pixelAt(image, x, y);
      const away = (mean) => Math.hypot(...mean.map((value, channel) => value - own[channel]));
      const [nearest, next] = [-2, 2]
        .flatMap((dx) => [-2, 2].map((dy) => filteredAt(image, x + dx, y + dy, boxWeights(2))))
        .toSorted((a, b) => away(a) - away(b));
      // Near ties are shared.
      if (away(next) < 1.01 * away(nearest)) continue;
      expect(
        Math.hypot(...nearest.map((value, c) => value - pixelAt(result, x, y)[c])),
      ).toBeLessThan(1e-5);
      checked++;
    }
    expect(checked).toBeGreaterThan(500);
  });

  it('keeps the edges and corners of a block', async () => {
    const image = raster(60, 60, (x, y) => (x > 25 && y > 30 ? [0.9, 0.2, 0.1] : [0, 0.1, 0.4]));
    const result = await applyFilter('color-directed-blur', {}, { image });
    expect(largestDifference(result, image)).toBeLessThan(0.01);
  });
});

describe('bloom', () => {
  it('spreads a lamp, in its own colour, by three Gaussians', async () => {
    const image = raster(26, 20, (x, y) => (Math.hypot(x - 15, y - 12) < 3 ? [4, 2, 1] : [0]));
    const glows = [1, 3, 9].map((sigma) => gaussianBlur(image, sigma));
    const expected = mapColors(image, (rgb, x, y) =>
      rgb.map((own, c) =>
        glows.reduce((sum, glow) => sum + (0.9 / 3) * pixelAt(glow, x, y)[c], own),
      ),
    );
    const result = await applyFilter('bloom', { amount: 0.9, radius: 9 }, { image });
    expect(largestDifference(result, expected)).toBeLessThan(1);
  });

  it('leaves a picture that is all below the threshold', async () => {
    const image = noise(20, 20, { high: 0.6 });
    const result = await applyFilter('bloom', { amount: 3, threshold: 0.6 }, { image });
    expect(largestDifference(result, image)).toBeLessThan(0.01);
  });
});
