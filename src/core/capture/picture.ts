import type { Point } from '../geometry.ts';
import { strideOf } from '../kernels/layout.ts';
import type { Layout } from '../kernels/layout.ts';
import type { Depth } from '../pixels.ts';
import type { CapturedPicture } from './schema.ts';

/** About 840 by 630: enough to fill the inspector. */
const MAX_PIXELS = 2 ** 19;

const ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array } as const;

type Sampling = Pick<
  CapturedPicture,
  'width' | 'height' | 'step' | 'channels' | 'depth' | 'samples'
>;

/**
 * Pixels are picked, never averaged, so each value is one that a kernel computed. They are copied as
 * integers, which keeps even the bits of a NaN. `bytes` must be aligned to a sample.
 */
function pick(layout: Layout, bytes: Uint8Array, step: number): Sampling {
  const { format, rect, channels, depth } = layout;
  const width = Math.ceil(rect.width / step);
  const height = Math.ceil(rect.height / step);
  const stride = strideOf(layout);
  const [perRow, perPixel, perChannel] =
    format === 'planes' ? [stride * channels, 1, stride] : [stride, channels, 1];

  const count = (bytes.length * 8) / depth;
  const from = new ARRAYS[depth](bytes.buffer as ArrayBuffer, bytes.byteOffset, count);
  const to = new ARRAYS[depth](width * height * channels);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const first = step * (y * perRow + x * perPixel);
      for (let channel = 0; channel < channels; channel++) {
        to[at++] = from[first + channel * perChannel] ?? 0;
      }
    }
  }
  return { width, height, step, channels, depth, samples: new Uint8Array(to.buffer) };
}

/** A picture of a buffer, with the smallest step that keeps it to a manageable size. */
export function pictureOf(layout: Layout, bytes: Uint8Array, linear: boolean): CapturedPicture {
  const { width, height } = layout.rect;
  let step = 1;
  while (Math.ceil(width / step) * Math.ceil(height / step) > MAX_PIXELS) step++;
  return { ...pick(layout, bytes, step), linear };
}

function halved(picture: CapturedPicture): CapturedPicture {
  const { width, height, channels, depth, samples, step } = picture;
  const layout: Layout = { format: 'pixels', rect: { x: 0, y: 0, width, height }, channels, depth };
  return { ...picture, ...pick(layout, samples, 2), step: step * 2 };
}

/** Thins the pictures that have the most pixels until they all fit in `budget` bytes. */
export function withinBudget(
  pictures: readonly CapturedPicture[],
  budget: number,
): CapturedPicture[] {
  const areaOf = ({ width, height }: CapturedPicture): number => width * height;
  const kept = [...pictures];
  let total = kept.reduce((sum, { samples }) => sum + samples.length, 0);
  while (total > budget) {
    const largest = kept.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a));
    if (areaOf(largest) === 1) break;
    const smaller = halved(largest);
    kept[kept.indexOf(largest)] = smaller;
    total -= largest.samples.length - smaller.samples.length;
  }
  return kept;
}

/** Reads the sample at an index. Integers come back as fractions of their largest code. */
export function sampleReader({ samples, depth }: CapturedPicture): (index: number) => number {
  // A view, since bytes that have crossed the wire may lie at any offset.
  const view = new DataView(samples.buffer, samples.byteOffset, samples.length);
  const readers: Record<Depth, (index: number) => number> = {
    8: (index) => view.getUint8(index) / 0xff,
    16: (index) => view.getUint16(index * 2, true) / 0xffff,
    32: (index) => view.getFloat32(index * 4, true),
  };
  return readers[depth];
}

/** The channels of one of the picture's own pixels. */
export function valuesAt(picture: CapturedPicture, [x, y]: Point): number[] {
  const { width, channels } = picture;
  const read = sampleReader(picture);
  return Array.from({ length: channels }, (_, at) => read((y * width + x) * channels + at));
}
