import { describe, expect, it } from 'vitest';
import { cropped, largestDifference, noise, pixelAt, raster } from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND, graphOf, render } from '../../../../testing/render.ts';

const photo = noise(300, 40, { alpha: true });
const waves = (x, y) => [0.5 + 0.2 * Math.sin(x / 5) + 0.2 * Math.cos(y / 4)];
const alphasOf = ({ data }) => data.filter((_, index) => index % 4 === 3);

describe.each(EVERY_BACKEND)('on %s', (_, backend) => {
  const apply = (type, params, image, options = {}) =>
    applyFilter(type, params, { image }, { backend, ...options });

  it('an unturned crop copies whole pixels', async () => {
    const result = await apply('crop', { x: 0.101, y: 0.26, width: 0.88, height: 0.5 }, photo);
    const original = await apply('crop', {}, photo);
    expect(result).toEqual(cropped(original, { x: 30, y: 10, width: 264, height: 20 }));
  });

  it('a crop stops at the edge, and is trimmed evenly to its aspect', async () => {
    const result = await apply('crop', { x: 0.5, aspect: '3:2' }, photo);
    const expected = cropped(photo, { x: 195, y: 0, width: 60, height: 40 });
    expect(largestDifference(result, expected)).toBeLessThan(0.001);
  });

  it.each([3, -20, 45])(
    'straightening by %i° turns about the centre, and stays opaque',
    async (angle) => {
      const params = { x: 0.3, y: 0.35, width: 0.3, height: 0.4, angle };
      const result = await apply('crop', params, raster(200, 160, waves));
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
      const expected = raster(60, 64, (column, row) => {
        const [x, y] = [column + 60 - 99.5, row + 56 - 79.5];
        return waves(99.5 + x * cos + y * sin, 79.5 - x * sin + y * cos);
      });
      expect(largestDifference(result, expected)).toBeLessThan(0.75);
    },
  );

  it.each([
    ['rotate', { angle: 90 }, 40, 300, (x, y) => [y, 39 - x]],
    ['rotate', { angle: -90 }, 40, 300, (x, y) => [299 - y, x]],
    ['rotate', { angle: 180 }, 300, 40, (x, y) => [299 - x, 39 - y]],
    ['flip', {}, 300, 40, (x, y) => [299 - x, y]],
    ['flip', { direction: 'vertical' }, 300, 40, (x, y) => [x, 39 - y]],
    ['flip', { direction: 'both' }, 300, 40, (x, y) => [299 - x, 39 - y]],
  ])('%s %o is exact', async (type, params, width, height, from) => {
    const original = await apply('crop', {}, photo);
    const expected = raster(width, height, (x, y) => pixelAt(original, ...from(x, y)));
    expect(await apply(type, params, photo)).toEqual(expected);
  });

  it('a free rotation keeps the whole area, within a smooth edge and clear corners', async () => {
    const result = await apply(
      'rotate',
      { angle: 30 },
      raster(80, 50, () => [1]),
    );
    expect([result.width, result.height]).toEqual([95, 84]);
    const alphas = alphasOf(result);
    expect(alphas.reduce((sum, alpha) => sum + alpha) / (80 * 50)).toBeCloseTo(1, 3);
    expect(alphas.filter((alpha) => alpha > 0.1 && alpha < 0.9).length).toBeGreaterThan(150);
    expect(pixelAt(result, 0, 0)[3]).toBe(0);
  });

  it.each([
    [{ width: 150 }, 150, 20],
    [{ height: 10 }, 75, 10],
    [{ width: 50, height: 50 }, 50, 50],
    [{ width: 60, height: 60, fit: 'inside' }, 60, 8],
    [{ longEdge: 600 }, 600, 80],
    [{ percent: 10 }, 30, 4],
  ])('resize %o gives %i × %i', async (params, width, height) => {
    expect(await apply('resize', params, photo)).toMatchObject({ width, height });
  });

  it('shrinking fine stripes gives their mean, without moiré', async () => {
    const result = await apply(
      'resize',
      { percent: 23 },
      raster(400, 20, (x) => [x % 2]),
    );
    const middle = cropped(result, { x: 3, y: 0, width: 86, height: 5 });
    expect(
      largestDifference(
        middle,
        raster(86, 5, () => [0.5]),
      ),
    ).toBeLessThan(1);
  });

  it('a preview of an enlargement has all the detail that it has room for', async () => {
    const result = await apply('resize', { percent: 400 }, photo, { scale: 0.25 });
    expect(largestDifference(result, photo)).toBeLessThan(0.001);
  });
});

it('refuses to enlarge past its limit', async () => {
  const nodes = [
    { id: 'big', type: 'resize', inputs: { image: 'photo' }, params: { height: 9000 } },
  ];
  await expect(render(graphOf({ photo }, nodes))).rejects.toThrow('67500 × 9000');
});
