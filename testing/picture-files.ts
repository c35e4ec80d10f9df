import sharp, { type Sharp } from 'sharp';
import { allocateSamples, type Channels, type Depth, type Pixels } from '../src/core/pixels.ts';

/** Seeded samples over the whole range of the depth; floats run from −2 to 6. */
export function noisePixels(
  width: number,
  height: number,
  channels: Channels,
  depth: Depth,
): Pixels {
  const data = allocateSamples(depth, width * height * channels);
  let state = width * 31 + height;
  for (let index = 0; index < data.length; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    data[index] = depth === 32 ? state / 2 ** 29 - 2 : state >>> (32 - depth);
  }
  return { width, height, channels, depth, data };
}

/** Square patches of 8-bit RGB colours side by side, large enough to survive JPEG. */
export function patchPixels(
  colors: readonly (readonly number[])[],
  depth: 8 | 16 = 8,
  side = 16,
): Pixels {
  const width = colors.length * side;
  const data = allocateSamples(depth, width * side * 3).map((_, index) => {
    const color = colors[Math.floor(((index / 3) % width) / side)];
    return (color?.[index % 3] ?? 0) * (depth === 16 ? 257 : 1);
  });
  return { width, height: side, channels: 3, depth, data };
}

/** For writing a test's input with sharp, rather than with the code under test. */
export function sharpOf({ width, height, channels, depth, data }: Pixels): Sharp {
  const spaces = channels < 3 ? ['b-w', 'grey16'] : ['srgb', 'rgb16'];
  return sharp(data, { raw: { width, height, channels } }).toColourspace(
    spaces[depth === 8 ? 0 : 1],
  );
}

/** An RGB file's code values as sharp reads them, with no colour conversion and no rotation. */
export async function storedPixels(path: string): Promise<Pixels> {
  const image = sharp(path, { ignoreIcc: true });
  const { space, depth: sampleType, width, height, channels } = await image.metadata();
  const bytes = await image.toColourspace(space).raw({ depth: sampleType }).toBuffer();
  const depth = sampleType === 'uchar' ? 8 : sampleType === 'ushort' ? 16 : 32;
  const data = allocateSamples(depth, width * height * channels);
  bytes.copy(new Uint8Array(data.buffer));
  return { width, height, channels, depth, data };
}

export function largestDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let largest = a.length === b.length ? 0 : Infinity;
  for (let index = 0; index < a.length; index++) {
    largest = Math.max(largest, Math.abs((a[index] ?? NaN) - (b[index] ?? NaN)));
  }
  return largest;
}
