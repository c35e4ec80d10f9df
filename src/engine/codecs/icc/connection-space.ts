import { multiply, type Matrix3, type Vector3 } from '../../../core/color/matrix.ts';
import { adaptation, toXyz, xyzOf, type ColorSpace } from '../../../core/color/spaces.ts';

/** Profiles meet in XYZ under this white, the ICC's own rounding of D50. */
export const CONNECTION_WHITE: Vector3 = [0.9642, 1, 0.8249];

export const HEADER_BYTES = 128;
export const TAG_ENTRY_BYTES = 12;
/** The value of 1 in a profile's fixed-point numbers. */
export const FIXED_ONE = 0x10000;

export function adaptationOf(space: Pick<ColorSpace, 'primaries' | 'white'>): Matrix3 {
  return adaptation(xyzOf(space.white), CONNECTION_WHITE);
}

/** Linear RGB to the connection space; its columns are a profile's three colourant tags. */
export function colorantsOf(space: Pick<ColorSpace, 'primaries' | 'white'>): Matrix3 {
  return multiply(adaptationOf(space), toXyz(space));
}
