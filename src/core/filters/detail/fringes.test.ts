import { describe, expect, test } from 'vitest';
import { discs, softStep, withFringes } from '../../../../testing/lens-scenes.ts';
import { chromaOf, colorDifferences, deltaE, labOf } from '../../../../testing/measures.ts';
import {
  cropped,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
  seededRandom,
  type Raster,
} from '../../../../testing/raster.ts';
import { applyFilter, graphOf, render } from '../../../../testing/render.ts';
import { rootMeanSquareOf } from '../../../../testing/statistics.ts';

describe('remove-fringes', () => {
  const size = { width: 360, height: 240 };
  const scene = discs(1);
  const clean = withFringes(scene, size);
  const shifts = { red: (r: number) => 1.5 * r, blue: (r: number) => 0.4 * r - 1.6 * r ** 3 };
  const fringed = withFringes(scene, { ...size, ...shifts });
  const errorOf = (picture: Raster, truth = clean): number =>
    rootMeanSquareOf(colorDifferences(picture, truth));
  const remove = (image: Raster, amount = 1) =>
    applyFilter('remove-fringes', { amount }, { image });

  test('leaves under a tenth of the error, and half of it at half the amount', async () => {
    expect(errorOf(await remove(fringed)) / errorOf(fringed)).toBeLessThan(0.1);
    expect(errorOf(await remove(fringed, 0.5)) / errorOf(fringed)).toBeCloseTo(0.5, 0.7);
  });

  test('finds the axis of a photo that was cropped off centre', async () => {
    const image = withFringes(scene, { ...size, axis: [60, 200], red: (r) => r, blue: (r) => -r });
    expect(errorOf(await remove(image)) / errorOf(image)).toBeLessThan(0.1);
  });

  test('follows a crop that comes before it', async () => {
    const part = { x: 180, y: 0, width: 180, height: 120 };
    const result = await render(
      graphOf({ fringed }, [
        {
          id: 'crop',
          type: 'crop',
          params: { x: 0.5, width: 0.5, height: 0.5 },
          inputs: { image: 'fringed' },
        },
        { id: 'result', type: 'remove-fringes', inputs: { image: 'crop' } },
      ]),
    );
    const truth = cropped(clean, part);
    expect(errorOf(result, truth) / errorOf(cropped(fringed, part), truth)).toBeLessThan(0.15);
  });

  test('changes nothing in a photo that has none, however colourful or noisy', async () => {
    const random = seededRandom(2);
    const grainy = mapColors(clean, (color) =>
      color.map((light) => light + 0.1 * (random() - 0.5)),
    );
    for (const image of [clean, grainy, noise(120, 80)]) {
      expect(largestDifference(await remove(image), image)).toBeLessThan(0.001);
    }
  });
});

describe('defringe', () => {
  const [PURPLE, GREEN] = [
    [0.3, 0.05, 0.5],
    [0.08, 0.4, 0.25],
  ] as const;
  const [DARK, WHITE, SKY] = [
    [0.03, 0.03, 0.03],
    [1, 1, 1],
    [0.6, 0.8, 1],
  ] as const;
  type Band = readonly [width: number, color: readonly number[]];

  /** Upright bands with soft edges. */
  const bands = (...list: Band[]): Raster =>
    raster(
      list.reduce((sum, [width]) => sum + width, 0),
      24,
      (x) => {
        let [start, light] = [0, list[0]![1]];
        for (const [width, color] of list) {
          light = light.map(
            (own, channel) => own + (color[channel]! - own) * softStep(2 * (x + 0.5 - start)),
          );
          start += width;
        }
        return light;
      },
    );
  const labAt = (picture: Raster, x: number) => labOf(pixelAt(picture, x, 12));
  const defringe = (image: Raster, params = {}) => applyFilter('defringe', params, { image });

  test.each([
    ['purple', PURPLE, 'green'],
    ['green', GREEN, 'purple'],
  ] as const)(
    'takes the colour out of a %s line between dark and white',
    async (own, color, other) => {
      const image = bands([30, DARK], [4, color], [30, WHITE]);
      const [before, after] = [labAt(image, 32), labAt(await defringe(image, { [other]: 0 }), 32)];
      expect(chromaOf(before)).toBeGreaterThan(25);
      expect(chromaOf(after)).toBeLessThan(3);
      expect(Math.abs(after[0] - before[0])).toBeLessThan(4);
      expect(largestDifference(await defringe(image, { [own]: 0 }), image)).toBeLessThan(0.01);
    },
  );

  test('gives a fringe against the sky the sky’s hue, and not grey', async () => {
    const [, a, b] = labAt(await defringe(bands([30, DARK], [4, PURPLE], [30, SKY])), 32);
    expect(a).toBeLessThan(1);
    expect(b).toBeLessThan(-3);
  });

  test.each<[string, Band[]]>([
    [
      'a purple petal against white',
      [
        [30, WHITE],
        [14, PURPLE],
        [30, WHITE],
      ],
    ],
    [
      'a green leaf between dark and white',
      [
        [30, DARK],
        [14, GREEN],
        [30, WHITE],
      ],
    ],
    [
      'a thin green stalk against white',
      [
        [30, WHITE],
        [3, GREEN],
        [30, WHITE],
      ],
    ],
    [
      'a thin purple light in the dark',
      [
        [30, DARK],
        [3, [0.7, 0.3, 1]],
        [30, DARK],
      ],
    ],
    [
      'a thin red line',
      [
        [30, DARK],
        [4, [0.5, 0.03, 0.02]],
        [30, WHITE],
      ],
    ],
  ])('spares %s', async (_, list) => {
    const image = bands(...list);
    const result = await defringe(image);
    const middle = 30 + (list[1]![0] >> 1);
    for (const x of [30, middle]) expect(deltaE(labAt(result, x), labAt(image, x))).toBeLessThan(1);
  });

  test('reaches a broader fringe when told how broad', async () => {
    const image = bands([40, DARK], [14, PURPLE], [40, WHITE]);
    expect(chromaOf(labAt(await defringe(image, { width: 20 }), 47))).toBeLessThan(3);
  });
});
