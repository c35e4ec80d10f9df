import type { Point } from '../geometry.ts';
import {
  diagonal,
  invert,
  multiply,
  transform,
  transpose,
  type Matrix3,
  type Vector3,
} from './matrix.ts';

/** Output profiles, from the smallest gamut to the largest. */
export const PROFILE_NAMES = ['srgb', 'display-p3', 'adobe-rgb', 'rec2020', 'prophoto'] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

/**
 * Linear light is `encoded / slope` below `knee`, and `((encoded + offset) / (1 + offset)) ^ gamma`
 * from there on.
 */
export interface TransferCurve {
  readonly gamma: number;
  readonly offset: number;
  readonly slope: number;
  readonly knee: number;
}

export interface ColorSpace {
  readonly title: string;
  /** CIE 1931 xy of red, green and blue. */
  readonly primaries: readonly [Point, Point, Point];
  readonly white: Point;
  readonly curve: TransferCurve;
}

export const D65: Point = [0.3127, 0.329];
export const D50: Point = [0.3457, 0.3585];
export const SRGB_CURVE: TransferCurve = { gamma: 2.4, offset: 0.055, slope: 12.92, knee: 0.04045 };

// prettier-ignore
export const COLOR_SPACES: Readonly<Record<ProfileName, ColorSpace>> = {
  srgb: {
    title: 'sRGB',
    primaries: [[0.64, 0.33], [0.3, 0.6], [0.15, 0.06]],
    white: D65,
    curve: SRGB_CURVE,
  },
  'display-p3': {
    title: 'Display P3',
    primaries: [[0.68, 0.32], [0.265, 0.69], [0.15, 0.06]],
    white: D65,
    curve: SRGB_CURVE,
  },
  'adobe-rgb': {
    title: 'Adobe RGB',
    primaries: [[0.64, 0.33], [0.21, 0.71], [0.15, 0.06]],
    white: D65,
    curve: { gamma: 563 / 256, offset: 0, slope: 1, knee: 0 },
  },
  rec2020: {
    title: 'Rec. 2020',
    primaries: [[0.708, 0.292], [0.17, 0.797], [0.131, 0.046]],
    white: D65,
    curve: { gamma: 1 / 0.45, offset: 0.0992968268, slope: 4.5, knee: 0.0812428583 },
  },
  prophoto: {
    title: 'ProPhoto RGB',
    primaries: [[0.7347, 0.2653], [0.1596, 0.8404], [0.0366, 0.0001]],
    white: D50,
    curve: { gamma: 1.8, offset: 0, slope: 16, knee: 1 / 32 },
  },
};

/** From XYZ to sharpened cones. */
export const BRADFORD: Matrix3 = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];

/** XYZ of a chromaticity at Y = 1. */
export function xyzOf([x, y]: Point): Vector3 {
  return [x / y, 1, (1 - x - y) / y];
}

/** The chromaticity of a colour in XYZ. */
export function xyOf([x, y, z]: Vector3): Point {
  return [x / (x + y + z), y / (x + y + z)];
}

/** Bradford chromatic adaptation: the XYZ matrix that takes one white to another. */
export function adaptation(from: Vector3, to: Vector3): Matrix3 {
  const [l, m, s] = transform(BRADFORD, from);
  const [toL, toM, toS] = transform(BRADFORD, to);
  return multiply(invert(BRADFORD), diagonal([toL / l, toM / m, toS / s]), BRADFORD);
}

/** Linear RGB to XYZ, relative to the space's own white. */
export function toXyz({ primaries, white }: Pick<ColorSpace, 'primaries' | 'white'>): Matrix3 {
  const columns = transpose([xyzOf(primaries[0]), xyzOf(primaries[1]), xyzOf(primaries[2])]);
  return multiply(columns, diagonal(transform(invert(columns), xyzOf(white))));
}

/** A space's linear RGB to working pixels, which are linear sRGB, unbounded. */
export function toWorking(space: Pick<ColorSpace, 'primaries' | 'white'>): Matrix3 {
  const toD65 = adaptation(xyzOf(space.white), xyzOf(D65));
  return multiply(invert(toXyz(COLOR_SPACES.srgb)), toD65, toXyz(space));
}

/** An encoded value from 0 to 1 as linear light. */
export function decodeTransfer(encoded: number, curve: TransferCurve = SRGB_CURVE): number {
  const { gamma, offset, slope, knee } = curve;
  return encoded < knee ? encoded / slope : ((encoded + offset) / (1 + offset)) ** gamma;
}

/** Linear light from 0 to 1 as an encoded value. */
export function encodeTransfer(light: number, curve: TransferCurve = SRGB_CURVE): number {
  const { gamma, offset, slope, knee } = curve;
  return light * slope < knee ? light * slope : (1 + offset) * light ** (1 / gamma) - offset;
}
