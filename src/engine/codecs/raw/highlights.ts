// Rebuilds the channels that the sensor clipped from those that it did not. A highlight is taken to
// have the colour that it fades in from, or the light's own where it has a hard edge. All of it works
// on cube roots, as `CameraPicture` holds them.

import { vectorOf, type Vector3 } from '../../../core/color/matrix.ts';
import { longEdgeOf, type Point } from '../../../core/geometry.ts';
import { CoarseField } from './coarse-field.ts';
import { LAST_CODE } from './demosaic.ts';
import type { Plane } from './sensor-frame.ts';

/** Of a channel's clipping level. Noise and lossy compression blur the level itself. */
const CLIPPED = Math.cbrt(0.97);
/** Demosaicing leaves some clipped samples this low, but never far from one that is not. */
const NEARLY_CLIPPED = Math.cbrt(0.75);
/** A rebuilt channel goes no higher than this, against its clipping level. */
const MOST_REBUILT = Math.cbrt(8);

/** A highlight fades in at a pixel that is within this ratio of those so many pixels away. */
const SMOOTH = { ratio: Math.cbrt(1.25), reach: 3 };
const CELLS = 200;
const LEAST_CELL = 4;
const SMOOTHING_ROUNDS = 8;

/**
 * Works in place, and gives the mask of where so little survives that the colour is unknown, if
 * anything clipped. `greyAt` is the colour of the light at a place.
 */
export function rebuildHighlights(
  image: Plane,
  clip: Vector3,
  greyAt: (place: Point) => Vector3,
): Plane | undefined {
  const { width, height, data } = image;
  const limits = vectorOf((channel) => CLIPPED * clip[channel]);
  const marks = clippedChannelsOf(image, clip);
  if (!marks) return undefined;
  const field = highlightColorsOf(image, marks, greyAt);

  for (let y = 0; y < height; y++) {
    let colors: Float32Array | undefined;
    for (let x = 0, pixel = y * width; x < width; x++, pixel++) {
      const mark = marks[pixel]!;
      if (mark === 0) continue;
      colors ??= field.rowAt(y);
      const level = levelOf(data, 3 * pixel, colors, 3 * x, mark);
      let most = 1;
      let least = 1;
      for (let channel = 0; channel < 3; channel++) {
        const at = 3 * pixel + channel;
        if (mark & (1 << channel)) {
          const rebuilt = Math.min(level * colors[3 * x + channel]!, MOST_REBUILT * clip[channel]!);
          data[at] = Math.min(Math.max(data[at]!, rebuilt + 0.5), LAST_CODE);
        }
        const share = data[at]! / limits[channel]!;
        most = Math.max(most, share);
        least = Math.min(least, share);
      }
      // The marks have served, and become the mask.
      marks[pixel] = 255 * lossOf(most, least) + 0.5;
    }
  }
  return { width, height, channels: 1, data: marks };
}

/** Rises to 1 over the last half of the way from the first channel's clipping to the last's. */
function lossOf(most: number, least: number): number {
  if (least >= 1) return 1;
  const way = (most - 1) / (most - least);
  const late = Math.max(2 * way - 1, 0);
  return late * late * (3 - 2 * late);
}

/**
 * The multiple of a colour that fits the channels that survive. A clipped channel that is above
 * the fit counts too, since the truth is at least that; so nothing jumps as a second one clips.
 */
function levelOf(
  data: Plane['data'],
  at: number,
  colors: Float32Array,
  from: number,
  mark: number,
): number {
  let level = Infinity;
  for (let round = 0; round < 3; round++) {
    let recorded = 0;
    let expected = 0;
    let highest = 0;
    for (let channel = 0; channel < 3; channel++) {
      const sample = data[at + channel]!;
      const part = colors[from + channel]!;
      highest = Math.max(highest, sample / part);
      if (mark & (1 << channel) && sample <= level * part) continue;
      recorded += sample;
      expected += part;
    }
    if (expected === 0) return highest;
    level = recorded / expected;
  }
  return level;
}

/** A bit for each of a pixel's channels that is clipped. Nothing if none is anywhere. */
function clippedChannelsOf({ width, height, data }: Plane, clip: Vector3): Uint8Array | undefined {
  let marks: Uint8Array | undefined;
  for (let channel = 0; channel < 3; channel++) {
    const [clipped, nearly] = [CLIPPED * clip[channel]!, NEARLY_CLIPPED * clip[channel]!];
    const isBesideClipped = (x: number, y: number): boolean => {
      for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
        for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++)
          if (data[3 * (row * width + column) + channel]! >= clipped) return true;
      }
      return false;
    };
    for (let pixel = 0; pixel < width * height; pixel++) {
      const sample = data[3 * pixel + channel]!;
      if (sample < nearly) continue;
      if (sample < clipped && !isBesideClipped(pixel % width, Math.floor(pixel / width))) continue;
      marks ??= new Uint8Array(width * height);
      marks[pixel]! |= 1 << channel;
    }
  }
  return marks;
}

/** The colour of the highlights, at any brightness, wherever there are some. */
function highlightColorsOf(
  image: Plane,
  marks: Uint8Array,
  greyAt: (place: Point) => Vector3,
): CoarseField {
  const { width, height, data } = image;
  const step = Math.max(Math.ceil(longEdgeOf(image) / CELLS), LEAST_CELL);
  const field = new CoarseField(image, step, 3, greyAt);
  const isClipped = new Uint8Array(field.columns * field.rows);
  const sums = new Float64Array(field.values.length);
  const { reach } = SMOOTH;
  const around = [-reach, reach, -reach * width, reach * width];

  for (let y = 0; y < height; y++) {
    for (let x = 0, pixel = y * width; x < width; x++, pixel++) {
      if (marks[pixel]) isClipped[field.cornerNearest(x, y)] = 1;
      else if (
        (marks[pixel - reach] ||
          marks[pixel + reach] ||
          marks[pixel - reach * width] ||
          marks[pixel + reach * width]) &&
        Math.min(x, y, width - 1 - x, height - 1 - y) >= reach &&
        around.every((offset) => areAlike(data, pixel, pixel + offset))
      ) {
        const corner = field.cornerNearest(x, y);
        for (let at = 0; at < 3; at++) sums[3 * corner + at]! += data[3 * pixel + at]!;
      }
    }
  }
  spread(field, sums, isClipped);
  return field;
}

function areAlike(data: Plane['data'], one: number, other: number): boolean {
  for (let channel = 0; channel < 3; channel++) {
    const ratio = data[3 * one + channel]! / data[3 * other + channel]!;
    if (!(ratio < SMOOTH.ratio && ratio > 1 / SMOOTH.ratio)) return false;
  }
  return true;
}

/** Carries the colours that were seen at highlights' edges through those highlights, and no further. */
function spread(field: CoarseField, sums: Float64Array, isClipped: Uint8Array): void {
  const { columns, rows, values } = field;
  const neighboursOf = (corner: number): number[] => {
    const [x, y] = [corner % columns, Math.floor(corner / columns)];
    const found = [];
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, rows - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, columns - 1); column++)
        found.push(row * columns + column);
    }
    return found;
  };
  const known = new Set<number>();
  const setTo = (corner: number, color: Vector3): void => {
    const mean = (color[0] + color[1] + color[2]) / 3;
    for (let at = 0; at < 3; at++) values[3 * corner + at] = color[at]! / mean;
    known.add(corner);
  };
  const takeFromNeighbours = (corner: number): void => {
    const sources = neighboursOf(corner).filter((each) => known.has(each));
    setTo(
      corner,
      vectorOf((at) => sources.reduce((sum, each) => sum + values[3 * each + at]!, 0)),
    );
  };

  for (let corner = 0; corner < isClipped.length; corner++) {
    const seen = vectorOf((at) => sums[3 * corner + at]!);
    if (seen[0] > 0) setTo(corner, seen);
  }
  // The set grows as it is walked, outwards from what was seen.
  for (const corner of known) {
    for (const next of neighboursOf(corner)) {
      if (!known.has(next) && (isClipped[corner] || isClipped[next])) takeFromNeighbours(next);
    }
  }
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) known.forEach(takeFromNeighbours);
}

/** Fades to grey by the mask, in place, and as light mixes. */
export function whiten({ data }: Plane, { data: mask }: Plane): void {
  for (let pixel = 0; pixel < mask.length; pixel++) {
    if (mask[pixel] === 0) continue;
    const share = mask[pixel]! / 255;
    const lightAt = (at: number): number => data[at]! * data[at]! * data[at]!;
    const start = 3 * pixel;
    const grey = (lightAt(start) + lightAt(start + 1) + lightAt(start + 2)) / 3;
    for (let at = start; at < start + 3; at++)
      data[at] = Math.cbrt(lightAt(at) + share * (grey - lightAt(at))) + 0.5;
  }
}
