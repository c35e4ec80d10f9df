// Cheap facts about a series of frames, from small copies of them, that tell what it was shot for.

import { decodeTransfer } from '../color/spaces.ts';
import type { Point, Size } from '../geometry.ts';
import { apply, invert, multiply, type Homography } from '../homography.ts';

export interface SmallFrame extends Size {
  /** sRGB RGBA at 8 bits. */
  readonly pixels: Uint8Array;
  /** From fractions of the reference frame to fractions of this one. */
  readonly fromReference: Homography;
}

/** A frame's `fromReference`, from the homography that takes its pixels to the reference's. */
export function placeOf(frame: Size & { homography: Homography }, reference: Size): Homography {
  // prettier-ignore
  const toPixels = ({ width, height }: Size): Homography => [width, 0, -0.5, 0, height, -0.5, 0, 0, 1];
  return multiply(invert(multiply(frame.homography, toPixels(frame))), toPixels(reference));
}

export interface SeriesFacts {
  /** From the darkest frame's mean light to the brightest's. */
  readonly stops: number;
  /** The middle frame's median, as an encoded value from 0 to 1. */
  readonly brightness: number;
  /** The share of the detailed parts that the sharpest frame has soft, and another has sharp. */
  readonly refocused: number;
  /** The share of the picture where some frame is much lighter than the frames' median. */
  readonly lighter: number;
  /** Likewise, much darker. */
  readonly darker: number;
}

/** The frames are compared at this many points each way, and their sharpness in tiles of `TILE`. */
const GRID = 192;
const TILE = 16;
/** In encoded values from 0 to 1: well above the noise that is left in a small copy. */
const CHANGE = 0.14;
/** Energy of detail, as a share of the most that a tile has in any frame, below which it is soft. */
const SOFT = 0.4;

interface Sampled {
  readonly luma: Float32Array;
  /** The square of the Laplacian, summed over each tile. */
  readonly detail: Float32Array;
}

const mean = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);

const medianOf = (values: ArrayLike<number>): number =>
  Float32Array.from(values).sort()[values.length >> 1] ?? 0;

/** Luma is NaN at the points that the frame does not cover. */
function sampled({ width, height, pixels, fromReference }: SmallFrame): Sampled {
  const luma = new Float32Array(GRID * GRID).fill(NaN);
  const detail = new Float32Array((GRID / TILE) ** 2);
  function lumaAt(x: number, y: number): number {
    const [red = 0, green = 0, blue = 0] = pixels.subarray(4 * (y * width + x));
    return (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255;
  }
  for (let row = 0; row < GRID; row++) {
    for (let column = 0; column < GRID; column++) {
      const point: Point = [(column + 0.5) / GRID, (row + 0.5) / GRID];
      const [u, v] = apply(fromReference, point);
      const [x, y] = [Math.floor(u * width), Math.floor(v * height)];
      if (!(x >= 1 && y >= 1 && x < width - 1 && y < height - 1)) continue;
      const around =
        (lumaAt(x - 1, y) + lumaAt(x + 1, y) + lumaAt(x, y - 1) + lumaAt(x, y + 1)) / 4;
      const tile = Math.floor(row / TILE) * (GRID / TILE) + Math.floor(column / TILE);
      luma[row * GRID + column] = around;
      detail[tile]! += (lumaAt(x, y) - around) ** 2;
    }
  }
  return { luma, detail };
}

/** One frame that is shaken is soft all over, so only what the best frame lacks counts. */
function refocusedShare(frames: readonly Sampled[]): number {
  const most = Array.from(frames[0]?.detail ?? [], (_, tile) =>
    Math.max(...frames.map(({ detail }) => detail[tile]!)),
  );
  const floor = mean(most) / 10;
  const detailed = most.flatMap((energy, tile) => (energy > floor ? [tile] : []));
  const softShare = ({ detail }: Sampled): number =>
    mean(detailed.map((tile) => Number(detail[tile]! < SOFT * most[tile]!)));
  return Math.min(...frames.map(softShare));
}

/** Takes at least one frame, and looks only at what all of them cover. */
export function factsOf(small: readonly SmallFrame[]): SeriesFacts {
  const frames = small.map(sampled);
  const shared = Array.from({ length: GRID * GRID }, (_, point) => point).filter((point) =>
    frames.every(({ luma }) => !Number.isNaN(luma[point])),
  );
  const lumas = frames.map(({ luma }) => shared.map((point) => luma[point]!));
  const lights = lumas.map((luma) =>
    Math.max(1e-5, mean(luma.map((value) => decodeTransfer(value)))),
  );
  const levels = lumas.map(mean);

  let [lighter, darker] = [0, 0];
  for (const index of shared.keys()) {
    const values = lumas.map((luma, frame) => luma[index]! - levels[frame]!);
    const usual = medianOf(values);
    lighter += Number(Math.max(...values) - usual > CHANGE) / shared.length;
    darker += Number(usual - Math.min(...values) > CHANGE) / shared.length;
  }
  return {
    stops: Math.log2(Math.max(...lights) / Math.min(...lights)),
    brightness: medianOf(lumas[lumas.length >> 1] ?? []),
    refocused: refocusedShare(frames),
    lighter,
    darker,
  };
}
