import { TintypeError } from '../errors.ts';
import type { Vector3 } from '../color/matrix.ts';

/** The inputs that a table's first and last entries stand for, in each channel. */
export interface Domain {
  readonly min: Vector3;
  readonly max: Vector3;
}

export const UNIT_DOMAIN: Domain = { min: [0, 0, 0], max: [1, 1, 1] };

export interface LookupTable {
  /** Entries along each axis. */
  readonly size: number;
  readonly domain: Domain;
  /** Red, green and blue of each entry. In a cube, the red axis runs fastest and the blue slowest. */
  readonly entries: Float32Array;
}

/** A curve for each channel, a cube of colours, or curves that shape the input of a cube. */
export interface Lut {
  readonly curves?: LookupTable | undefined;
  readonly cube?: LookupTable | undefined;
}

/** The limits of Adobe's Cube LUT Specification 1.0. */
export const MAX_CURVE_SIZE = 65536;
export const MAX_CUBE_SIZE = 256;

/** `reason` finishes the sentence. */
export function lutError(name: string, reason: string): TintypeError {
  return new TintypeError(`Cannot use "${name}" as a LUT: ${reason}.`);
}
