import type { Size } from '../../../core/geometry.ts';
import { invert, multiply, type Homography } from '../../../core/homography.ts';
import type { SourcePixels } from '../../../core/pixels.ts';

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
  const { width, height, depth, color } = pixels;
  // One channel's curve serves for all: the patches that are compared need not agree in tone.
  const codes = color.curves && Uint16Array.from(color.curves.subarray(0, 2 ** depth), codeOf);
  // The full size costs more than all the rest, so it waits for frames that fit closely enough.
  let full: Uint16Array | undefined;
  let level: Grey = {
    width,
    height,
    get data() {
      return (full ??= greyOf(pixels, 1, codes).data);
    },
  };
  const levels: [Grey, ...Grey[]] = [level];
  while (
    Math.max(level.width, level.height) > SMALLEST_LONG_EDGE &&
    Math.min(level.width, level.height) >= 2 * SMALLEST_SHORT_EDGE
  ) {
    level = levels.length === 1 ? greyOf(pixels, 2, codes) : halved(level);
    levels.push(level);
  }
  return levels;
}

/** The largest level whose long edge is at most `edge`, or else the smallest there is. */
export function levelWithin(pyramid: GreyPyramid, edge: number): number {
  const level = pyramid.findIndex(({ width, height }) => Math.max(width, height) <= edge);
  return level < 0 ? pyramid.length - 1 : level;
}

/** Takes the pixel coordinates of a copy, each pixel of which is `span` wide, to the frame's. */
export function enlarging(span: number): Homography {
  return [span, 0, (span - 1) / 2, 0, span, (span - 1) / 2, 0, 0, 1];
}

/** Takes a level's pixel coordinates to those of the full-size frame. */
export function fromLevel(level: number): Homography {
  return enlarging(2 ** level);
}

/** A map from a level of one frame to a level of another, as a map between the full-size frames. */
export function betweenFrames(map: Homography, from: number, to: number): Homography {
  return multiply(fromLevel(to), multiply(map, invert(fromLevel(from))));
}

function codeOf(light: number): number {
  return light > 0 ? Math.sqrt(Math.min(light, 64)) * WHITE : 0;
}

/** The brightness of each pixel, or of each square of four. */
function greyOf(pixels: SourcePixels, span: 1 | 2, codes: Uint16Array | undefined): Grey {
  const [width, height] = [Math.floor(pixels.width / span), Math.floor(pixels.height / span)];
  const data = new Uint16Array(width * height);
  for (let y = 0; y < height; y++) {
    fillRow(data.subarray(y * width, (y + 1) * width), pixels, y * span, span, codes);
  }
  return { width, height, data };
}

/** A function of its own, since one that is called often is compiled better than one long loop. */
function fillRow(
  row: Uint16Array,
  { width, channels, data }: SourcePixels,
  y: number,
  span: number,
  codes: Uint16Array | undefined,
): void {
  const next = channels < 3 ? 0 : 1;
  const right = (span - 1) * channels;
  const below = right * width;
  for (let x = 0, at = y * width * channels; x < row.length; x++, at += span * channels) {
    // Red and blue from one diagonal and green from the other: half the reads, and the same centre.
    const corner = at + below + right;
    const redAndBlue = data[at]! + data[corner]! + data[at + 2 * next]! + data[corner + 2 * next]!;
    const sum = redAndBlue + 2 * (data[at + right + next]! + data[at + below + next]!);
    row[x] = codes ? codes[(sum + 4) >> 3]! : codeOf(sum / 8);
  }
}

function halved(grey: Grey): Grey {
  const [width, height] = [grey.width >> 1, grey.height >> 1];
  const data = new Uint16Array(width * height);
  for (let y = 0; y < height; y++) {
    halveRow(data.subarray(y * width, (y + 1) * width), grey.data, 2 * y * grey.width, grey.width);
  }
  return { width, height, data };
}

function halveRow(row: Uint16Array, from: Uint16Array, first: number, stride: number): void {
  for (let x = 0, at = first; x < row.length; x++, at += 2) {
    row[x] = (from[at]! + from[at + 1]! + from[at + stride]! + from[at + stride + 1]! + 2) >> 2;
  }
}
