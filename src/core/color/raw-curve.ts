// The curve that takes a RAW file's linear light to a picture, as a camera's own would.

import { invert, transform, vectorOf, type Vector3 } from './matrix.ts';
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

/** One channel through a curve, which mirrors around zero. */
export function curved(light: number, { power, knee, ceiling } = STANDARD_SHAPE): number {
  const steepened = Math.abs(light) ** power;
  return (Math.sign(light) * ceiling * steepened) / (steepened + knee);
}

/** A working colour of the scene as the standard curve shows it. */
export function throughRawCurve(color: Vector3): Vector3 {
  const wide = transform(WORKING_TO_CURVE, color);
  return transform(
    CURVE_TO_WORKING,
    vectorOf((channel) => curved(wide[channel])),
  );
}
