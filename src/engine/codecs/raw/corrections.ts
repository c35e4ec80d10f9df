// Applies a DNG file's opcodes to its demosaiced picture.

import { inverseOf, mapPoint, type Affine } from '../../../core/affine.ts';
import { vectorOf, type Vector3 } from '../../../core/color/matrix.ts';
import { longEdgeOf, type Point, type Size } from '../../../core/geometry.ts';
import { CoarseField } from './coarse-field.ts';
import { LAST_CODE } from './demosaic.ts';
import type { Shading, Warp } from './dng-opcodes.ts';
import type { Plane } from './sensor-frame.ts';

/** Along the long edge. A lens's faults are so smooth that this places a pixel within a fiftieth. */
const CELLS = 256;

function fieldOver(
  size: Size,
  depth: number,
  at: (place: Point) => readonly number[],
): CoarseField {
  return new CoarseField(size, Math.ceil(longEdgeOf(size) / CELLS), depth, at);
}

/** What shadings together multiply the codes at a place in the picture by. */
export function codeGainsOf(
  shadings: readonly Shading[],
  toSensor: Affine,
): (place: Point) => Vector3 {
  return (place) => {
    const gains = shadings.map((shading) => shading(mapPoint(toSensor, place)));
    return vectorOf((at) => Math.cbrt(gains.reduce((all, gain) => all * Math.max(gain[at], 0), 1)));
  };
}

/** In place. */
export function shade(image: Plane, gainsAt: (place: Point) => Vector3): void {
  const { width, height, channels, data } = image;
  const field = fieldOver(image, channels, (place) => gainsAt(place).slice(0, channels));
  const length = width * channels;
  for (let y = 0; y < height; y++) {
    const [gains, row] = [field.rowAt(y), data.subarray(y * length, (y + 1) * length)];
    for (let at = 0; at < length; at++) row[at] = Math.min(row[at]! * gains[at]! + 0.5, LAST_CODE);
  }
}

/** Resamples in place, a channel at a time, by Catmull and Rom's cubic. Edges repeat. */
export function unwarp(image: Plane, warp: Warp, toSensor: Affine): void {
  const { width, height, channels, data } = image;
  const last = 2 ** (8 * data.BYTES_PER_ELEMENT) - 1;
  const fromSensor = inverseOf(toSensor);
  const fields = warp.map((move) =>
    fieldOver(image, 2, (place) => mapPoint(fromSensor, move(mapPoint(toSensor, place)))),
  );
  const stride = width + 2 * BORDER;
  const plane = new Uint16Array(stride * (height + 2 * BORDER));
  for (let channel = 0; channel < channels; channel++) {
    copyWithBorder(image, channel, plane);
    const field = fields[channel] ?? fields[0]!;
    for (let y = 0; y < height; y++) {
      const places = field.rowAt(y);
      for (let x = 0, to = y * width * channels + channel; x < width; x++, to += channels) {
        const across = Math.min(Math.max(places[2 * x]! - 0.5, 0), width - 1);
        const down = Math.min(Math.max(places[2 * x + 1]! - 0.5, 0), height - 1);
        const value = cubicAt(plane, stride, across + BORDER, down + BORDER);
        data[to] = Math.min(Math.max(value + 0.5, 0), last);
      }
    }
  }
}

/** The cubic's reach. */
const BORDER = 2;

function copyWithBorder(image: Plane, channel: number, plane: Uint16Array): void {
  const { width, height, channels, data } = image;
  for (let y = -BORDER, to = 0; y < height + BORDER; y++) {
    const start = Math.min(Math.max(y, 0), height - 1) * width * channels + channel;
    for (let x = -BORDER; x < width + BORDER; x++)
      plane[to++] = data[start + Math.min(Math.max(x, 0), width - 1) * channels]!;
  }
}

function cubicAt(plane: Uint16Array, stride: number, x: number, y: number): number {
  const column = x | 0;
  const row = y | 0;
  const t = x - column;
  const a = t * (t * (1 - 0.5 * t) - 0.5);
  const c = t * (0.5 + t * (2 - 1.5 * t));
  const d = 0.5 * t * t * (t - 1);
  const b = 1 - a - c - d;
  let at = (row - 1) * stride + column;
  const first = a * plane[at - 1]! + b * plane[at]! + c * plane[at + 1]! + d * plane[at + 2]!;
  at += stride;
  const second = a * plane[at - 1]! + b * plane[at]! + c * plane[at + 1]! + d * plane[at + 2]!;
  at += stride;
  const third = a * plane[at - 1]! + b * plane[at]! + c * plane[at + 1]! + d * plane[at + 2]!;
  at += stride;
  const fourth = a * plane[at - 1]! + b * plane[at]! + c * plane[at + 1]! + d * plane[at + 2]!;
  const s = y - row;
  const bend = 2 * first - 5 * second + 4 * third - fourth;
  return (
    second + 0.5 * s * (third - first + s * (bend + s * (3 * (second - third) + fourth - first)))
  );
}
