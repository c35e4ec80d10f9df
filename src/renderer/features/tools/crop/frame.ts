// The crop's frame, in pixels of the straightened picture. Every move keeps it on the picture.

import { aboutCenters, mapEdges, mapPoint, rotation } from '../../../../core/affine.ts';
import { largestCrop } from '../../../../core/editing/placement.ts';
import {
  aspectRatioOf,
  cropRectOf,
  type CropValues,
} from '../../../../core/filters/geometry/crop.ts';
import type { Point, Rect, Size } from '../../../../core/geometry.ts';

/** Which edges a grip moves: −1 for the left or top, 1 for the right or bottom, 0 for neither. */
export type Side = Point;

/** Pixels kept clear of a slanted edge, which resampling leaves partly transparent. */
const MARGIN = 2.5;
/** Rounding to whole pixels may use up this much of the margin. */
const ROUNDING = 1;
const SMALLEST = 16;

/** How far a frame reaches past the picture or its canvas; zero or less if it does not. */
function overhangOf({ x, y, width, height }: Rect, picture: Size, angle: number): number {
  const edges = [x, y, x + width, y + height] as const;
  const past = ([left, top, right, bottom]: typeof edges): number =>
    Math.max(-left, -top, right - picture.width, bottom - picture.height);
  if (angle === 0) return past(edges);
  const unturned = mapEdges(aboutCenters(picture, rotation(-angle), picture), edges);
  return Math.max(past(edges) + ROUNDING, past(unturned) + MARGIN);
}

/** As far from one frame towards another as fits. Those that fit are a convex set, so halving finds it. */
function towards(from: Rect, to: Rect, picture: Size, angle: number): Rect {
  const at = (share: number): Rect => {
    const mix = (key: keyof Rect): number => from[key] + share * (to[key] - from[key]);
    return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
  };
  const allowed = Math.min(Math.max(overhangOf(from, picture, angle), 0), ROUNDING) + 1e-6;
  const fits = (share: number): boolean => overhangOf(at(share), picture, angle) <= allowed;
  if (fits(1)) return to;
  let share = 0;
  for (let step = 0.5; step > 1e-7; step /= 2) if (fits(share + step)) share += step;
  return at(share);
}

/** Shrinks a frame towards the middle of the picture until it fits. */
function fitted(frame: Rect, picture: Size, angle: number): Rect {
  const middle = { x: picture.width / 2, y: picture.height / 2, width: 0, height: 0 };
  return towards(middle, frame, picture, angle);
}

function around([x, y]: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function centerOf({ x, y, width, height }: Rect): Point {
  return [x + width / 2, y + height / 2];
}

function framing(values: CropValues, frame: Rect, picture: Size): CropValues {
  const share = (length: number, side: number, least: number): number =>
    Number((Math.min(Math.max(Math.round(length), least), side) / side).toFixed(6));
  return {
    ...values,
    x: share(frame.x, picture.width, 0),
    y: share(frame.y, picture.height, 0),
    width: share(frame.width, picture.width, 1),
    height: share(frame.height, picture.height, 1),
  };
}

/** Goes through each frame in turn as far as it can, and so slides along an edge that stops it. */
function sliding(values: CropValues, picture: Size, to: Rect): CropValues {
  const { angle } = values;
  let frame = towards(cropRectOf(picture, values), to, picture, angle);
  frame = towards(frame, { ...frame, x: to.x, width: to.width }, picture, angle);
  frame = towards(frame, { ...frame, y: to.y, height: to.height }, picture, angle);
  return framing(values, frame, picture);
}

export function moved(values: CropValues, picture: Size, [dx, dy]: Point): CropValues {
  const frame = cropRectOf(picture, values);
  return sliding(values, picture, { ...frame, x: frame.x + dx, y: frame.y + dy });
}

/** The opposite side stays where it is. */
export function resized(values: CropValues, picture: Size, side: Side, by: Point): CropValues {
  const frame = cropRectOf(picture, values);
  const ratio = aspectRatioOf(values.aspect, picture);
  const [across, down] = [side[0] * by[0], side[1] * by[1]];
  const sized = (width: number, height: number): Rect => ({
    x: frame.x + ((frame.width - width) * (1 - side[0])) / 2,
    y: frame.y + ((frame.height - height) * (1 - side[1])) / 2,
    width,
    height,
  });
  const least = Math.min(SMALLEST, frame.width, frame.height);
  if (ratio === undefined) {
    const to = sized(Math.max(frame.width + across, least), Math.max(frame.height + down, least));
    return sliding(values, picture, to);
  }
  // A corner follows the pointer along the diagonal.
  const isCorner = side[0] !== 0 && side[1] !== 0;
  const growth = isCorner ? (across * ratio + down) / (ratio ** 2 + 1) : across / ratio + down;
  const height = Math.max(frame.height + growth, least, least / ratio);
  const to = towards(frame, sized(height * ratio, height), picture, values.angle);
  return framing(values, to, picture);
}

/** The frame stays on its subject, and shrinks only as far as it must. */
export function straightened(values: CropValues, picture: Size, angle: number): CropValues {
  const frame = cropRectOf(picture, values);
  const turn = aboutCenters(picture, rotation(angle - values.angle), picture);
  const center = mapPoint(turn, centerOf(frame));
  const size = isLargest(values, picture) ? largestOf(frame.width / frame.height, picture) : frame;
  return framing({ ...values, angle }, fitted(around(center, size), picture, angle), picture);
}

function largestOf(ratio: number, picture: Size, angle: number = 0): Size {
  const { width, height } = largestCrop(picture, angle, ratio);
  return { width: width * picture.width, height: height * picture.height };
}

/** Such a frame was not made small on purpose, so it grows again when there is room. */
function isLargest(values: CropValues, picture: Size): boolean {
  const { width, height } = cropRectOf(picture, values);
  return width >= 0.98 * largestOf(width / height, picture, values.angle).width;
}

/** A frame of another shape in the same place: of the same area, or again as large as can be. */
export function reshaped(
  values: CropValues,
  picture: Size,
  aspect: CropValues['aspect'],
  ratio: number | undefined = aspectRatioOf(aspect, picture),
): CropValues {
  const frame = cropRectOf(picture, values);
  if (ratio === undefined) return framing({ ...values, aspect }, frame, picture);
  const area = isLargest(values, picture) ? Infinity : frame.width * frame.height;
  const height = Math.min(Math.sqrt(area / ratio), picture.height, picture.width / ratio);
  const size = { width: height * ratio, height };
  const center = area === Infinity ? centerOf({ x: 0, y: 0, ...picture }) : centerOf(frame);
  const to = fitted(around(center, size), picture, values.angle);
  return framing({ ...values, aspect }, to, picture);
}
