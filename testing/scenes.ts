// Scenes that can be looked at from anywhere, so that a frame's true place is known exactly.

import type { Size } from '../src/core/geometry.ts';
import type { Homography } from '../src/core/homography.ts';
import type { SourcePixels } from '../src/core/pixels.ts';
import { standardEncoding, withEncoding } from '../src/engine/codecs/source-color.ts';
import { encode, seededRandom } from './raster.ts';

/** Linear light at any point. */
export type Scene = (x: number, y: number) => number;

const LATTICE = 256;

/** Mottled at every scale from 3 pixels to 100, round mid-grey. */
export function mottled(seed: number): Scene {
  const lattice = Float64Array.from({ length: LATTICE ** 2 }, seededRandom(seed));
  const at = (x: number, y: number): number =>
    lattice[(y & (LATTICE - 1)) * LATTICE + (x & (LATTICE - 1))]!;
  const ease = (t: number): number => t * t * (3 - 2 * t);
  return (x, y) => {
    let stops = 0;
    for (let cell = 3.1; cell < 110; cell *= 2.4) {
      const left = Math.floor(x / cell + cell);
      const top = Math.floor(y / cell);
      const across = ease(x / cell + cell - left);
      const upper = at(left, top) + across * (at(left + 1, top) - at(left, top));
      const lower = at(left, top + 1) + across * (at(left + 1, top + 1) - at(left, top + 1));
      stops += upper + ease(y / cell - top) * (lower - upper) - 0.5;
    }
    return 0.18 * Math.exp(stops);
  };
}

/** Stars of one shape and many brightnesses on a dark sky, at most one in each 40-pixel square. */
export function starField(seed: number): Scene {
  const random = seededRandom(seed);
  const stars = Array.from({ length: 64 * 64 }, () => ({
    x: 6 + 28 * random(),
    y: 6 + 28 * random(),
    peak: random() < 0.5 ? 0 : 0.05 + random() ** 3,
  }));
  return (x, y) => {
    const [column, row] = [Math.floor(x / 40), Math.floor(y / 40)];
    const star = stars[(row & 63) * 64 + (column & 63)]!;
    const distance = (x - 40 * column - star.x) ** 2 + (y - 40 * row - star.y) ** 2;
    return 0.01 + star.peak * Math.exp(-distance / 3);
  };
}

/** The scene as a frame sees it whose pixels `view` takes to the scene's. */
export function seenThrough(scene: Scene, [a, b, c, d, e, f, g, h, i]: Homography): Scene {
  return (x, y) => {
    const w = g * x + h * y + i;
    return scene((a * x + b * y + c) / w, (d * x + e * y + f) / w);
  };
}

export interface Camera extends Size {
  /** The standard deviation, in 8-bit steps. */
  readonly noise?: number;
  readonly seed?: number;
}

/** An 8-bit grey photo in sRGB, which clips at white. */
export function photograph(
  scene: Scene,
  { width, height, noise = 0, seed = 1 }: Camera,
): SourcePixels {
  const random = seededRandom(seed);
  const codes = new Uint8ClampedArray(width * height).map((_, at) => {
    const grain = 2 * noise * (random() + random() + random() - 1.5);
    return 255 * encode(scene(at % width, Math.floor(at / width))) + grain;
  });
  const data = new Uint8Array(codes.buffer);
  return withEncoding({ width, height, channels: 1, depth: 8, data }, standardEncoding('srgb'));
}
