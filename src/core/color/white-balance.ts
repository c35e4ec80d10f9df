// What a white balance does to working pixels: through the camera's own matrices for a RAW file's
// light, and by Bradford adaptation for any other picture, which is taken to be balanced for D65.

import type { Point } from '../geometry.ts';
import {
  balancedOn,
  balancedUnder,
  rebalancing,
  whiteOf,
  WORKING_TO_XYZ,
  type Camera,
} from './camera.ts';
import { chromaticityOf, illuminantOf, shifted } from './illuminant.ts';
import { invert, multiply, transform, type Matrix3, type Vector3 } from './matrix.ts';
import { adaptation, BRADFORD, D65, xyOf, xyzOf } from './spaces.ts';
import { whiteBalanceMatrix, type WhiteBalance } from './white-point.ts';

/** Temperature and tint move away from the light of `grey`, or else of `kelvin`, or else as shot. */
export interface Balance extends WhiteBalance {
  readonly kelvin?: number | undefined;
  /** A working colour that is to become grey. */
  readonly grey?: Vector3 | undefined;
}

export interface Rebalanced {
  readonly matrix: Matrix3;
  /** With the balance that the result has. */
  readonly camera?: Camera;
}

export function rebalanced(camera: Camera | undefined, balance: Balance): Rebalanced {
  const { temperature, tint, kelvin, grey } = balance;
  const named = kelvin === undefined ? undefined : chromaticityOf({ kelvin, tint: 0 });
  const chosen = grey ? lightOn(camera, grey) : named;
  const moved = (light: Point): Point =>
    temperature === 0 && tint === 0
      ? light
      : chromaticityOf(shifted(illuminantOf(light), temperature, tint));

  if (camera) {
    const to = balancedUnder(camera.calibrations, moved(chosen ?? whiteOf(camera)));
    return { matrix: rebalancing(camera, to), camera: to };
  }
  if (!chosen) return { matrix: whiteBalanceMatrix(temperature, tint) };
  const toD65 = adaptation(xyzOf(moved(chosen)), xyzOf(D65));
  return { matrix: multiply(invert(WORKING_TO_XYZ), toD65, WORKING_TO_XYZ) };
}

/** The chromaticity of the light under which a grey would have this working colour. */
export function lightOn(camera: Camera | undefined, grey: Vector3): Point {
  return camera ? whiteOf(balancedOn(camera, grey)) : xyOf(transform(WORKING_TO_XYZ, grey));
}

/** Darker than this, a colour is mostly noise. */
const LEAST_LUMINANCE = 1e-5;

/** Whether some light could make a grey look like this: it is not black, nor a pure colour. */
export function couldBeGrey(color: Vector3): boolean {
  const xyz = transform(WORKING_TO_XYZ, color);
  const cones = transform(BRADFORD, xyz);
  return xyz[1] > LEAST_LUMINANCE && Math.min(...cones) > 0.01 * Math.max(...cones);
}
