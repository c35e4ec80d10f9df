import { boundsOf, clamp, type Point, type Rect, type Size } from '../geometry.ts';
import { strideOf, type Layout } from '../kernels/layout.ts';
import type { Depth } from '../pixels.ts';
import type { CapturedPicture } from './schema.ts';

/** About 840 by 630: enough to fill the inspector. */
const MAX_PIXELS = 2 ** 19;

const ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array } as const;

type Format = Pick<CapturedPicture, 'channels' | 'depth' | 'linear'>;

function blankAt(step: number, area: Size, { channels, depth, linear }: Format): CapturedPicture {
  const width = Math.ceil(area.width / step);
  const height = Math.ceil(area.height / step);
  const samples = new Uint8Array((width * height * channels * depth) / 8);
  return { width, height, step, channels, depth, linear, samples };
}

/** For an area of this size, with the smallest step that keeps it manageable. */
export function blankPicture(area: Size, format: Format): CapturedPicture {
  let step = 1;
  while (Math.ceil(area.width / step) * Math.ceil(area.height / step) > MAX_PIXELS) step++;
  return blankAt(step, area, format);
}

/** As integers, which keep even the bits of a NaN. */
function wordsOf(bytes: Uint8Array, depth: Depth): Uint8Array | Uint16Array | Uint32Array {
  return new ARRAYS[depth](
    bytes.buffer as ArrayBuffer,
    bytes.byteOffset,
    (bytes.length * 8) / depth,
  );
}

/**
 * Fills in the part of a picture of `area` that a buffer holds. Pixels are picked, never averaged, so
 * each value is one that a kernel computed.
 */
export function paint(
  picture: CapturedPicture,
  area: Rect,
  layout: Layout,
  bytes: Uint8Array,
): void {
  const { format, rect, channels, depth } = layout;
  const { width, height, step } = picture;
  const stride = strideOf(layout);
  const [perRow, perPixel, perChannel] =
    format === 'planes' ? [stride * channels, 1, stride] : [stride, channels, 1];
  const [dx, dy] = [rect.x - area.x, rect.y - area.y];
  const firstFrom = (offset: number, limit: number): number =>
    clamp(Math.ceil(offset / step), 0, limit);
  const [left, right] = [firstFrom(dx, width), firstFrom(dx + rect.width, width)];
  const [top, bottom] = [firstFrom(dy, height), firstFrom(dy + rect.height, height)];

  const [from, to] = [wordsOf(bytes, depth), wordsOf(picture.samples, depth)];
  for (let y = top; y < bottom; y++) {
    for (let x = left, at = (y * width + left) * channels; x < right; x++) {
      const first = (y * step - dy) * perRow + (x * step - dx) * perPixel;
      for (let channel = 0; channel < channels; channel++) {
        to[at++] = from[first + channel * perChannel] ?? 0;
      }
    }
  }
}

function halved(picture: CapturedPicture): CapturedPicture {
  const { channels, depth, samples, step } = picture;
  const rect = boundsOf(picture);
  const half = blankAt(2, rect, picture);
  paint(half, rect, { format: 'pixels', rect, channels, depth }, samples);
  return { ...half, step: step * 2 };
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
