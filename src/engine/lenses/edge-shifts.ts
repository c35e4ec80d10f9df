// How far red and blue lie from green across a photo's edges. In linear light each channel's step
// has the same shape whatever the two colours are, so the shift that best matches them is the lens's.

import type { Point } from '../../core/geometry.ts';
import type { SourcePixels } from '../../core/pixels.ts';

export interface EdgeShift {
  /** In pixels from the top left. */
  readonly at: Point;
  /** A unit vector across the edge. */
  readonly normal: Point;
  /** In pixels along the normal. Absent where that channel's edge is not like green's. */
  readonly red: number | undefined;
  readonly blue: number | undefined;
}

/** One edge is taken from each of about this many cells. */
const CELLS = 3000;
const [SMALLEST_CELL, WIDEST_SEARCH] = [10, 40];
/** In the square root of light, over four pixels. */
const LEAST_CONTRAST = 0.07;

/** Profiles across an edge are sampled this far apart, in pixels. The next two count such steps. */
const STEP = 0.5;
const HALF_WINDOW = 10;
const WIDEST_SHIFT = 12;
/** The slope of a Gaussian of one pixel, from its centre outwards. It quiets noise and sharpening. */
const SLOPE = [1, 2, 3, 4, 5].map((step) => step * Math.exp(-0.5 * (step * STEP) ** 2));
const HALF_PROFILE = HALF_WINDOW + WIDEST_SHIFT + SLOPE.length;
/** A profile is the mean of lines this far along the edge. */
const ALONG = [-2, -1, 0, 1, 2];
const MARGIN = Math.ceil(HALF_PROFILE * STEP) + 3;

const LEAST_LIKENESS = 0.95;

type Light = (x: number, y: number, channel: number) => number;

export function edgeShiftsOf(pixels: SourcePixels): EdgeShift[] {
  const { width, height, channels } = pixels;
  if (channels < 3) return [];
  const light = lightOf(pixels);
  const cell = Math.max(Math.round(Math.sqrt((width * height) / CELLS)), SMALLEST_CELL);
  const side = Math.min(cell, WIDEST_SEARCH);
  const shifts: EdgeShift[] = [];
  for (let top = MARGIN; top + side + MARGIN <= height; top += cell) {
    for (let left = MARGIN; left + side + MARGIN <= width; left += cell) {
      const at = steepestIn(light, left, top, side);
      const normal = at && normalAt(light, at);
      if (!at || !normal) continue;
      const [red, green, blue] = [0, 1, 2].map((channel) =>
        slopeAcross(light, at, normal, channel),
      );
      const [x, y] = at;
      shifts.push({
        at: [x + 0.5, y + 0.5],
        normal,
        red: shiftOf(red!, green!),
        blue: shiftOf(blue!, green!),
      });
    }
  }
  return shifts;
}

function lightOf({ width, channels, depth, data, color: { curves } }: SourcePixels): Light {
  const run = curves && curves.length > 2 ** depth ? 2 ** depth : 0;
  return (x, y, channel) => {
    const sample = data[(y * width + x) * channels + channel]!;
    return curves ? curves[channel * run + sample]! : sample;
  };
}

function steepestIn(light: Light, left: number, top: number, side: number): Point | undefined {
  const tone = (x: number, y: number): number => Math.sqrt(Math.max(light(x, y, 1), 0));
  let steepest = LEAST_CONTRAST ** 2;
  let found: Point | undefined;
  for (let y = top; y < top + side; y += 2) {
    for (let x = left; x < left + side; x += 2) {
      const slope = (tone(x + 2, y) - tone(x - 2, y)) ** 2 + (tone(x, y + 2) - tone(x, y - 2)) ** 2;
      if (slope > steepest) [steepest, found] = [slope, [x, y]];
    }
  }
  return found;
}

/** From the structure tensor. Nothing at a corner or in a texture, where slopes point every way. */
function normalAt(light: Light, [atX, atY]: Point): Point | undefined {
  let [xx, xy, yy] = [0, 0, 0];
  for (let y = atY - 3; y <= atY + 3; y++) {
    for (let x = atX - 3; x <= atX + 3; x++) {
      const across = light(x + 1, y, 1) - light(x - 1, y, 1);
      const down = light(x, y + 1, 1) - light(x, y - 1, 1);
      xx += across * across;
      xy += across * down;
      yy += down * down;
    }
  }
  const coherence = Math.hypot(xx - yy, 2 * xy) / (xx + yy);
  const angle = Math.atan2(2 * xy, xx - yy) / 2;
  return coherence > 0.7 ? [Math.cos(angle), Math.sin(angle)] : undefined;
}

/** The channel's slope at each step across the edge, with the edge in the middle. */
function slopeAcross(
  light: Light,
  [atX, atY]: Point,
  [nx, ny]: Point,
  channel: number,
): Float64Array {
  const profile = new Float64Array(2 * HALF_PROFILE + 1);
  for (let index = 0; index < profile.length; index++) {
    const across = (index - HALF_PROFILE) * STEP;
    for (const along of ALONG) {
      const x = atX + across * nx - along * ny;
      const y = atY + across * ny + along * nx;
      const left = Math.floor(x);
      const top = Math.floor(y);
      const u = x - left;
      const upper = (1 - u) * light(left, top, channel) + u * light(left + 1, top, channel);
      const lower = (1 - u) * light(left, top + 1, channel) + u * light(left + 1, top + 1, channel);
      profile[index]! += upper + (y - top) * (lower - upper);
    }
  }
  const slopes = new Float64Array(profile.length - 2 * SLOPE.length);
  for (let index = 0; index < slopes.length; index++) {
    const middle = index + SLOPE.length;
    for (let tap = 1; tap <= SLOPE.length; tap++) {
      slopes[index]! += SLOPE[tap - 1]! * (profile[middle + tap]! - profile[middle - tap]!);
    }
  }
  return slopes;
}

/** The peak of the normalised cross-correlation, between samples. */
function shiftOf(slopes: Float64Array, green: Float64Array): number | undefined {
  const likeness = Array.from({ length: 2 * WIDEST_SHIFT + 1 }, (_, start) => {
    let product = 0;
    let own = 0;
    let greens = 0;
    for (let index = 0; index <= 2 * HALF_WINDOW; index++) {
      const a = slopes[start + index]!;
      const b = green[WIDEST_SHIFT + index]!;
      product += a * b;
      own += a * a;
      greens += b * b;
    }
    return product / Math.sqrt(own * greens) || 0;
  });
  const best = likeness.indexOf(Math.max(...likeness));
  const [before, peak = 0, after] = [likeness[best - 1], likeness[best], likeness[best + 1]];
  if (before === undefined || after === undefined || peak < LEAST_LIKENESS) return undefined;
  const between = (after - before) / (2 * (2 * peak - before - after)) || 0;
  return (best - WIDEST_SHIFT + between) * STEP;
}
