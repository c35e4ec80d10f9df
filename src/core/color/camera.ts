// How a camera's three channels become colours, after chapter 6 of the DNG specification.

import { clamp, type Point } from '../geometry.ts';
import { illuminantOf } from './illuminant.ts';
import {
  between,
  diagonal,
  invert,
  multiply,
  transform,
  vectorOf,
  type Matrix3,
  type Vector3,
} from './matrix.ts';
import { adaptation, COLOR_SPACES, D50, D65, toXyz, xyOf, xyzOf } from './spaces.ts';

/** How a camera sees under one light. */
export interface Calibration {
  readonly kelvin: number;
  /** From XYZ to the camera's channels. */
  readonly fromXyz: Matrix3;
  /** From the balanced channels to XYZ under D50, where the profile gives that as well. */
  readonly forward?: Matrix3 | undefined;
}

/** A light between two calibrations gets a mix of them. */
export type Calibrations = readonly [Calibration] | readonly [Calibration, Calibration];

export interface Camera {
  readonly calibrations: Calibrations;
  /** What it records of the white that the picture is balanced for. The largest part is 1. */
  readonly neutral: Vector3;
}

export const WORKING_TO_XYZ = toXyz(COLOR_SPACES.srgb);

const WHITE: Vector3 = [1, 1, 1];
/** A matrix can claim that a very warm light has no blue, which no gain would bring back. */
const LEAST_RESPONSE = 0.005;

function calibrationFor([first, second]: Calibrations, white: Point): Omit<Calibration, 'kelvin'> {
  if (!second) return first;
  const [from, to] = [1 / first.kelvin, 1 / second.kelvin];
  const share = clamp((1 / illuminantOf(white).kelvin - from) / (to - from), 0, 1);
  return {
    fromXyz: between(first.fromXyz, second.fromXyz, share),
    forward: first.forward && second.forward && between(first.forward, second.forward, share),
  };
}

/** The camera, balanced for whatever it records as `response`. */
export function balancedFor(calibrations: Calibrations, response: Vector3): Camera {
  const largest = Math.max(...response);
  const neutral = vectorOf((channel) => Math.max(response[channel] / largest, LEAST_RESPONSE));
  return { calibrations, neutral };
}

/** The camera, balanced for a light of that chromaticity. */
export function balancedUnder(calibrations: Calibrations, white: Point): Camera {
  const { fromXyz } = calibrationFor(calibrations, white);
  return balancedFor(calibrations, transform(fromXyz, xyzOf(white)));
}

/** The chromaticity of the light that it is balanced for. Light and matrix depend on each other. */
export function whiteOf({ calibrations, neutral }: Camera): Point {
  let white = D50;
  for (let round = 0; round < 12; round++) {
    white = xyOf(transform(invert(calibrationFor(calibrations, white).fromXyz), neutral));
  }
  return white;
}

/** Scales each row so that white stays white. */
function holdingWhite(matrix: Matrix3): Matrix3 {
  return multiply(invert(diagonal(transform(matrix, WHITE))), matrix);
}

/** From its balanced channels, in which white is 1, 1, 1, to working pixels. */
export function cameraToWorking(camera: Camera): Matrix3 {
  const white = whiteOf(camera);
  const { fromXyz, forward } = calibrationFor(camera.calibrations, white);
  const adapted = (from: Point, matrix: Matrix3): Matrix3 =>
    holdingWhite(multiply(invert(WORKING_TO_XYZ), adaptation(xyzOf(from), xyzOf(D65)), matrix));
  if (forward) return adapted(D50, forward);
  // One matrix says nothing of other lights, so there the channels' gains are the whole adaptation.
  if (camera.calibrations.length === 1)
    return invert(holdingWhite(multiply(fromXyz, WORKING_TO_XYZ)));
  return adapted(white, multiply(invert(fromXyz), diagonal(camera.neutral)));
}

/** From working pixels back to what the sensor recorded. */
function workingToSensor(camera: Camera): Matrix3 {
  return multiply(diagonal(camera.neutral), invert(cameraToWorking(camera)));
}

/** The camera, balanced so that this working colour becomes grey. */
export function balancedOn(camera: Camera, color: Vector3): Camera {
  return balancedFor(camera.calibrations, transform(workingToSensor(camera), color));
}

/** Takes working pixels that were made with one balance to those that another would have made. */
export function rebalancing(from: Camera, to: Camera): Matrix3 {
  // Green keeps its gain, and so the picture its brightness.
  const gain = to.neutral[1] / from.neutral[1];
  return multiply(diagonal([gain, gain, gain]), invert(workingToSensor(to)), workingToSensor(from));
}
