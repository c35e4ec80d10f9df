import { describe, expect, it } from 'vitest';
import { largestDifference, noisePixels } from '../../../testing/picture-files.ts';
import { decode, encode } from '../../../testing/raster.ts';
import { backend, EVERY_BACKEND } from '../../../testing/render.ts';
import { meanOf } from '../../../testing/statistics.ts';
import { IDENTITY as SAME_COLOR } from '../../core/color/matrix.ts';
import { boundsOf } from '../../core/geometry.ts';
import { apply, IDENTITY, type Homography } from '../../core/homography.ts';
import type { Pixels, SourcePixels } from '../../core/pixels.ts';
import { MODES } from '../../core/stack/modes/index.ts';
import type { StackMode } from '../../core/stack/settings.ts';
import { CpuBackend } from '../backends/cpu.ts';
import { standardEncoding, withEncoding } from '../codecs/source-color.ts';
import { RenderQueue } from '../render/render-queue.ts';
import { mergeFrames } from './merge-frames.ts';

const BACKENDS = [...EVERY_BACKEND, ['as written', new CpuBackend({ asWritten: true })] as const];

function sourceOf(pixels: Pixels): SourcePixels {
  if (pixels.depth === 32) return { ...pixels, color: { toWorking: SAME_COLOR } };
  return withEncoding(pixels, standardEncoding('srgb'));
}

/** The samples of the result as light, with the first frame as the reference and nothing cropped. */
async function merged(
  mode: StackMode,
  frames: readonly (readonly [Pixels, Homography?])[],
  queue = new RenderQueue(backend, 2 ** 28),
): Promise<number[]> {
  const { image } = await mergeFrames(queue, {
    mode: MODES[mode],
    region: boundsOf(frames[0]![0]),
    filled: false,
    scale: 1,
    frames: frames.map(([pixels, homography = IDENTITY], index) => ({
      ...pixels,
      homography,
      name: `frame ${index}`,
      isReference: index === 0,
      feed: { describe: async () => pixels, read: async () => ({ pixels: sourceOf(pixels) }) },
    })),
  });
  const isAlpha = (index: number): boolean => image.channels === 4 && index % 4 === 3;
  const { curves } = image.color;
  return Array.from(image.data, (sample, index) =>
    curves ? (isAlpha(index) ? sample / 65535 : curves[sample]!) : sample,
  );
}

function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1]! + sorted[values.length >> 1]!) / 2;
}

const FORMULAS = {
  mean: meanOf,
  median: medianOf,
  max: (values: readonly number[]) => Math.max(...values),
  min: (values: readonly number[]) => Math.min(...values),
  sigma(values: readonly number[]) {
    const distances = values.map((value) => Math.abs(value - medianOf(values)));
    return meanOf(
      values.filter((_, index) => distances[index]! <= 3 * 1.4826 * medianOf(distances)),
    );
  },
};

/** Different noise for each frame, all of one size. */
function noiseFrames(count: number, width: number, height: number, depth: 8 | 32): Pixels[] {
  const { data } = noisePixels(width, height * count, 3, depth);
  const length = 3 * width * height;
  return Array.from({ length: count }, (_, index) => ({
    width,
    height,
    channels: 3,
    depth,
    data: data.slice(index * length, (index + 1) * length),
  }));
}

describe.each(Object.entries(FORMULAS))('%s', (mode, formula) => {
  it.each(BACKENDS)('takes the light of the frames that cover a pixel, on %s', async (_, on) => {
    const [width, height] = [277, 3];
    for (const depth of [8, 32] as const) {
      // Each frame starts further right, so every count of frames from one up is met.
      const frames = noiseFrames(7, width, height, depth);
      const slid = frames.map(
        (frame, index) => [frame, [1, 0, 9 * index, 0, 1, 0, 0, 0, 1]] as const,
      );
      const expected = Array.from(frames[0]!.data, (_sample, at) => {
        const covering = frames.filter((_frame, index) => at % (3 * width) >= 27 * index);
        const samples = covering.map(({ data }, index) => data[at - 27 * index]!);
        return formula(depth === 8 ? samples.map((code) => decode(code / 255)) : samples);
      });
      const result = await merged(mode as StackMode, slid, new RenderQueue(on, 0));
      expect(largestDifference(result.map(encode), expected.map(encode))).toBeLessThan(0.1 / 255);
    }
  });
});

it.each([4, 7])('finds the median of %i 8-bit frames that cover every pixel', async (count) => {
  const frames = noiseFrames(count, 300, 2, 8);
  const result = await merged(
    'median',
    frames.map((frame) => [frame]),
  );
  const expected = result.map((_, at) =>
    medianOf(frames.map(({ data }) => decode(data[at]! / 255))),
  );
  expect(largestDifference(result.map(encode), expected.map(encode))).toBeLessThan(0.1 / 255);
});

it('finds the median of a thousand frames, and leaves none of them in the cache', async () => {
  const frames = noiseFrames(1000, 6, 1, 32);
  const queue = new RenderQueue(backend, 2 ** 28);
  const result = await merged(
    'median',
    frames.map((frame) => [frame]),
    queue,
  );
  const expected = result.map((_, at) => medianOf(frames.map(({ data }) => data[at]!)));
  expect(largestDifference(result, expected)).toBeLessThan(1e-6);
  expect(queue.storedBytes).toBeLessThan(100);
});

it('gives the same median where the frames take several bands', async () => {
  const frames = noiseFrames(3, 1200, 410, 32);
  const result = await merged(
    'median',
    frames.map((frame) => [frame]),
  );
  const [a, b, c] = frames.map(({ data }) => data);
  const middleAt = (at: number): number =>
    Math.max(Math.min(a![at]!, b![at]!), Math.min(Math.max(a![at]!, b![at]!), c![at]!));
  expect(result.findIndex((light, at) => light !== middleAt(at))).toBe(-1);
});

describe.each([
  ['a little', [0.99, 0.02, -9.3, -0.03, 1.01, -4.6, 1e-5, -2e-5, 1]],
  ['on its side', [0, 1, -6.5, -1, 0, 150.2, 0, 0, 1]],
  ['and twice as fine', [0.5, 0.01, -3, -0.01, 0.5, -2, 0, 0, 1]],
] as const)('a frame turned %s', (_, homography) => {
  const ramp = (x: number, y: number): number => 1 + x / 100 + y / 40;
  const floats = (width: number, height: number, light: typeof ramp): Pixels => {
    const data = Float32Array.from({ length: width * height }, (_sample, at) =>
      light(at % width, Math.floor(at / width)),
    );
    return { width, height, channels: 1, depth: 32, data };
  };

  it.each(BACKENDS)('is laid where its homography says, on %s', async (_name, on) => {
    const frame = floats(620, 320, (x, y) => ramp(...apply(homography, [x, y])));
    const frames = [[floats(290, 20, () => 0)], [frame, homography]] as const;
    const result = await merged('max', frames, new RenderQueue(on, 0));
    const reds = result.filter((_light, at) => at % 3 === 0);
    // Catmull-Rom is exact on a slope, and a twentieth of a pixel would show.
    expect(largestDifference(reds, floats(290, 20, ramp).data)).toBeLessThan(5e-4);
  });
});

it.each(['median', 'mean', 'max'] as const)(
  '%s passes over what is transparent in a frame, and keeps the transparency of the reference',
  async (mode) => {
    const row = (...samples: number[]): [Pixels] => [
      { width: 2, height: 1, channels: 4, depth: 8, data: Uint8Array.from(samples) },
    ];
    const result = await merged(mode, [
      row(0, 0, 255, 255, 0, 255, 0, 51),
      row(255, 0, 0, 0, 0, 255, 0, 255),
    ]);
    expect(largestDifference(result, [0, 0, 1, 1, 0, 1, 0, 0.2])).toBeLessThan(1e-4);
  },
);
