// The curve that takes a RAW file's linear light to a picture, as a camera's own would.

import { invert, transform, vectorOf } from './matrix.ts';
import type { Vector3 } from './matrix.ts';
import { COLOR_SPACES, toWorking } from './spaces.ts';

const MID_GREY = 0.18;

/** In scene light. Cameras expose mid-grey at about a tenth of what the sensor holds. */
export const SENSOR_WHITE = 10 * MID_GREY;

/** The curve acts on each channel of ProPhoto RGB, so bright colours pale as they do on film. */
export const CURVE_TO_WORKING = toWorking(COLOR_SPACES.prophoto);
export const WORKING_TO_CURVE = invert(CURVE_TO_WORKING);

export interface RawCurve {
  /** The slope in the shadows, in stops for each stop. */
  readonly contrast: number;
  /** The light that becomes white, in stops above the sensor's. */
  readonly white: number;
}

export const STANDARD_CURVE: RawCurve = { contrast: 1.3, white: 0 };

/** Of Naka and Rushton's curve, `ceiling · s / (s + knee)`, where `s` is light to the `power`. */
export interface CurveShape {
  readonly power: number;
  readonly knee: number;
  readonly ceiling: number;
}

/** Through black, mid-grey and white. It rises on past white, so that nothing is lost. */
export function shapeOf({ contrast: power, white: stops }: RawCurve): CurveShape {
  const [grey, white] = [MID_GREY ** power, (SENSOR_WHITE * 2 ** stops) ** power];
  const knee = (grey * white * (1 - MID_GREY)) / (MID_GREY * white - grey);
  return { power, knee, ceiling: 1 + knee / white };
}

const STANDARD_SHAPE = shapeOf(STANDARD_CURVE);

/** One channel through the standard curve, which mirrors around zero. */
export function curved(light: number): number {
  const { power, knee, ceiling } = STANDARD_SHAPE;
  const steepened = Math.abs(light) ** power;
  return (Math.sign(light) * ceiling * steepened) / (steepened + knee);
}

function uncurved(shown: number): number {
  const { power, knee, ceiling } = STANDARD_SHAPE;
  const size = Math.abs(shown);
  return Math.sign(shown) * ((knee * size) / Math.max(ceiling - size, 1e-6)) ** (1 / power);
}

function onChannels(color: Vector3, curve: (value: number) => number): Vector3 {
  const wide = transform(WORKING_TO_CURVE, color);
  return transform(
    CURVE_TO_WORKING,
    vectorOf((channel) => curve(wide[channel])),
  );
}

/** A working colour of the scene as the standard curve shows it. */
export function throughRawCurve(color: Vector3): Vector3 {
  return onChannels(color, curved);
}

/** The colour of the scene that the standard curve shows as this one. */
export function beforeRawCurve(color: Vector3): Vector3 {
  return onChannels(color, uncurved);
}
