import { sampleReader } from '../../../core/capture/picture.ts';
import type { CapturedPicture } from '../../../core/capture/schema.ts';
import { encodeTransfer } from '../../../core/color/spaces.ts';

/** Through the sRGB curve, as they are, or spread from the lowest to the highest. */
export type Showing = 'light' | 'plain' | 'stretched';

const NOT_FINITE = [255, 0, 255, 255];

function stretcher(picture: CapturedPicture): (value: number) => number {
  const { width, height, channels } = picture;
  const read = sampleReader(picture);
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < width * height * channels; index++) {
    const value = read(index);
    if (index % channels === 3 || !Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return (value) => (high > low ? (value - low) / (high - low) : 0.5);
}

/** RGBA for a canvas. One channel is grey, and two are red and green. */
export function colorsOf(
  picture: CapturedPicture,
  showing: Showing,
): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, channels } = picture;
  const read = sampleReader(picture);
  const tone =
    showing === 'stretched' ? stretcher(picture) : showing === 'light' ? encodeTransfer : Number;
  const colors = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at = pixel * channels;
    const red = read(at);
    const green = channels > 1 ? read(at + 1) : red;
    const blue = channels > 2 ? read(at + 2) : red;
    const alpha = channels > 3 ? read(at + 3) : 1;
    if (!Number.isFinite(red + green + blue + alpha)) {
      colors.set(NOT_FINITE, pixel * 4);
      continue;
    }
    colors[pixel * 4] = 255 * tone(red);
    colors[pixel * 4 + 1] = 255 * tone(green);
    colors[pixel * 4 + 2] = channels === 2 ? 0 : 255 * tone(blue);
    colors[pixel * 4 + 3] = 255 * alpha;
  }
  return colors;
}
