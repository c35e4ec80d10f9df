import type { Size } from '../../../core/geometry.ts';
import type { Samples, SourcePixels } from '../../../core/pixels.ts';
import { invert, multiply } from '../../../core/stack/homography.ts';
import type { Homography } from '../../../core/stack/homography.ts';

/** Brightness on a roughly perceptual scale, so that shadows count as much as highlights. */
export interface Grey extends Size {
  readonly data: Uint16Array;
}

/** A frame's brightness at full size, then halved again and again. */
export type GreyPyramid = readonly [Grey, ...Grey[]];

/** The code of white. It leaves room for float highlights six stops brighter. */
export const WHITE = 8191;

const SMALLEST_LONG_EDGE = 80;
const SMALLEST_SHORT_EDGE = 24;

export function greyPyramid(pixels: SourcePixels): GreyPyramid {
  let level = greyOf(pixels);
  const levels: [Grey, ...Grey[]] = [level];
  while (
    Math.max(level.width, level.height) > SMALLEST_LONG_EDGE &&
    Math.min(level.width, level.height) >= 2 * SMALLEST_SHORT_EDGE
  ) {
    level = halved(level);
    levels.push(level);
  }
  return levels;
}

/** The largest level whose long edge is at most `edge`, or else the smallest there is. */
export function levelWithin(pyramid: GreyPyramid, edge: number): number {
  const level = pyramid.findIndex(({ width, height }) => Math.max(width, height) <= edge);
  return level < 0 ? pyramid.length - 1 : level;
}

/** Takes a level's pixel coordinates to those of the full-size frame. */
export function fromLevel(level: number): Homography {
  const span = 2 ** level;
  return [span, 0, (span - 1) / 2, 0, span, (span - 1) / 2, 0, 0, 1];
}

/** A map from a level of one frame to a level of another, as a map between the full-size frames. */
export function betweenFrames(map: Homography, from: number, to: number): Homography {
  return multiply(fromLevel(to), multiply(map, invert(fromLevel(from))));
}

function codeOf(light: number): number {
  return light > 0 ? Math.sqrt(Math.min(light, 64)) * WHITE : 0;
}

function greyOf({ width, height, channels, depth, data: samples, color }: SourcePixels): Grey {
  const data = new Uint16Array(width * height);
  // One channel's curve serves for all: the patches that are compared need not agree in tone.
  const codes = color.curves && Uint16Array.from(color.curves.subarray(0, 2 ** depth), codeOf);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * width, (y + 1) * width);
    fillRow(row, samples.subarray(y * width * channels), channels, codes);
  }
  return { width, height, data };
}

/** A function of its own, since one that is called often is compiled better than one long loop. */
function fillRow(row: Uint16Array, samples: Samples, channels: number, codes?: Uint16Array): void {
  const step = channels < 3 ? 0 : 1;
  for (let x = 0, at = 0; x < row.length; x++, at += channels) {
    const sum = samples[at]! + 2 * samples[at + step]! + samples[at + 2 * step]!;
    row[x] = codes ? codes[(sum + 2) >> 2]! : codeOf(sum / 4);
  }
}

function halved({ width: stride, height: rows, data: from }: Grey): Grey {
  const [width, height] = [stride >> 1, rows >> 1];
  const data = new Uint16Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, at = 2 * y * stride; x < width; x++, at += 2) {
      data[to++] =
        (from[at]! + from[at + 1]! + from[at + stride]! + from[at + stride + 1]! + 2) >> 2;
    }
  }
  return { width, height, data };
}
