// Pictures for tests, in doubles, with the sRGB curve written out apart from the product's.

import type { Rect, Size } from '../src/core/geometry.ts';

/** Linear light and straight alpha, four numbers a pixel. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Float64Array;
}

export type Rgba = [number, number, number, number];
type Color = readonly number[];

export function encode(light: number): number {
  const size = Math.abs(light);
  return size <= 0.0031308 ? 12.92 * light : Math.sign(light) * (1.055 * size ** (1 / 2.4) - 0.055);
}

export function decode(value: number): number {
  const size = Math.abs(value);
  return size <= 0.04045 ? value / 12.92 : Math.sign(value) * ((size + 0.055) / 1.055) ** 2.4;
}

/** `colorAt` gives linear light: one number for a grey, or three, or four with alpha. */
export function raster(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => Color,
): Raster {
  const data = new Float64Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt(x, y);
      const at = (y * width + x) * 4;
      const red = (data[at] = color[0] ?? 0);
      data[at + 1] = color[1] ?? red;
      data[at + 2] = color[2] ?? red;
      data[at + 3] = color[3] ?? 1;
    }
  }
  return { width, height, data };
}

/** Repeats the edge. */
export function pixelAt({ width, height, data }: Raster, x: number, y: number): Rgba {
  const at =
    (Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)) * 4;
  return [data[at] ?? NaN, data[at + 1] ?? NaN, data[at + 2] ?? NaN, data[at + 3] ?? NaN];
}

/** Changes each pixel's linear colour, and keeps its alpha. */
export function mapColors(
  from: Raster,
  change: (rgb: number[], x: number, y: number) => Color,
): Raster {
  return raster(from.width, from.height, (x, y) => {
    const [r, g, b, a] = pixelAt(from, x, y);
    return [...change([r, g, b], x, y), a];
  });
}

/** Numbers from 0 to 1 that are the same for the same seed (the 32-bit generator of Numerical Recipes). */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 2654435761);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Random encoded colours from `low` to `high`; outside 0 to 1 they are wide-gamut or brighter than white. */
export function noise(
  width: number,
  height: number,
  { seed = 1, low = 0, high = 1, alpha = false } = {},
): Raster {
  const random = seededRandom(seed);
  const channel = (): number => decode(low + (high - low) * random());
  return raster(width, height, () => [
    channel(),
    channel(),
    channel(),
    alpha ? 0.05 + 0.95 * random() : 1,
  ]);
}

/**
 * The largest difference between two pictures' encoded values and alphas, in 8-bit steps. It is NaN
 * if their sizes differ, which fails a claim that they are unlike as well as one that they are alike.
 */
export function largestDifference(a: Raster, b: Raster): number {
  if (a.width !== b.width || a.height !== b.height) return NaN;
  let largest = 0;
  for (let index = 0; index < a.data.length; index++) {
    const [value, other] = [a.data[index]!, b.data[index] ?? NaN];
    if (value - other === 0) continue;
    const difference = index % 4 === 3 ? value - other : encode(value) - encode(other);
    largest = Math.max(largest, Math.abs(difference) * 255);
  }
  return largest;
}

export function cropped(from: Raster, { x, y, width, height }: Rect): Raster {
  return raster(width, height, (column, row) => pixelAt(from, x + column, y + row));
}

/** With the colour multiplied by alpha, so that what is transparent does not count in a comparison. */
export function premultiplied(from: Raster): Raster {
  const data = from.data.slice();
  for (let index = 0; index < data.length; index++) {
    if (index % 4 !== 3) data[index]! *= data[index | 3]!;
  }
  return { ...from, data };
}

/** The mean of each square of `factor` pixels a side. */
export function shrunk(from: Raster, factor: number): Raster {
  const [width, height] = [Math.floor(from.width / factor), Math.floor(from.height / factor)];
  const data = new Float64Array(width * height * 4);
  for (let y = 0; y < height * factor; y++) {
    for (let x = 0; x < width * factor; x++) {
      const source = (y * from.width + x) * 4;
      const target = (Math.floor(y / factor) * width + Math.floor(x / factor)) * 4;
      for (let channel = 0; channel < 4; channel++) {
        data[target + channel]! += from.data[source + channel]! / (factor * factor);
      }
    }
  }
  return { width, height, data };
}

/** Each pixel is the mean of the area that it covers, where the sizes need not divide. */
export function averagedOnto(from: Raster, { width, height }: Size): Raster {
  const [across, down] = [from.width / width, from.height / height];
  const shareOf = (pixel: number, cell: number, span: number): number =>
    (Math.min(pixel + 1, (cell + 1) * span) - Math.max(pixel, cell * span)) / span;
  return raster(width, height, (column, row) => {
    const mean = [0, 0, 0, 0];
    for (let y = Math.floor(row * down); y < (row + 1) * down; y++) {
      for (let x = Math.floor(column * across); x < (column + 1) * across; x++) {
        const share = shareOf(x, column, across) * shareOf(y, row, down);
        pixelAt(from, x, y).forEach((value, channel) => (mean[channel]! += share * value));
      }
    }
    return mean;
  });
}

/** One channel of every pixel, row by row. */
export function channelOf({ data }: Raster, channel: number): number[] {
  return Array.from({ length: data.length / 4 }, (_, pixel) => data[4 * pixel + channel]!);
}
