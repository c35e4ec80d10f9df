// What a lens did to one photo, as curves over the radius: 0 on the optical axis, and 1 in the
// corners of the photo. The models are those that Lensfun's manual gives.

/** Coefficients, from the constant term upwards. */
export type Polynomial = readonly number[];

export function polynomialAt(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** How far from the axis each kind of fisheye draws a ray at an angle to it, in focal lengths. */
export const FISHEYE_PROJECTIONS = {
  equidistant: (angle: number) => angle,
  equisolid: (angle: number) => 2 * Math.sin(angle / 2),
  stereographic: (angle: number) => 2 * Math.tan(angle / 2),
  orthographic: (angle: number) => Math.sin(angle),
} as const;

export type FisheyeProjection = keyof typeof FISHEYE_PROJECTIONS;

export interface Fisheye {
  readonly projection: FisheyeProjection;
  /** In the same unit as the radius. */
  readonly focalLength: number;
}

/** Lateral chromatic aberration: how many times further from the axis than green each was drawn. */
export interface Fringes {
  readonly red: Polynomial;
  readonly blue: Polynomial;
}

export interface LensProfile {
  /** How many times further from the axis a point was drawn than a perfect lens would draw it. */
  readonly distortion?: Polynomial | undefined;
  readonly fisheye?: Fisheye | undefined;
  readonly fringes?: Fringes | undefined;
  /** The share of the light on the axis that arrived. */
  readonly vignetting?: Polynomial | undefined;
}

export const CORRECTIONS = ['distortion', 'fringes', 'vignetting'] as const;
export type Correction = (typeof CORRECTIONS)[number];

/** A factor for each radius. */
export type RadialCurve = (radius: number) => number;

/** A share of the way from no change to the whole of a curve's. */
export function weakened(curve: RadialCurve, amount: number): RadialCurve {
  return (radius) => 1 + amount * (curve(radius) - 1);
}

/** From a radius in the corrected picture to how many times further out the photo has that point. */
export function distortionCurve({ distortion = [1], fisheye }: LensProfile): RadialCurve {
  return (radius) => {
    const bent = fisheye ? fisheyeFactor(fisheye, radius) : 1;
    return bent * polynomialAt(distortion, bent * radius);
  };
}

function fisheyeFactor({ projection, focalLength }: Fisheye, radius: number): number {
  const tangent = radius / focalLength;
  return tangent > 0 ? FISHEYE_PROJECTIONS[projection](Math.atan(tangent)) / tangent : 1;
}

/** Five stops. A fitted polynomial can fall to nothing where the lens's image circle ends. */
const LEAST_LIGHT = 1 / 32;

/** The gain that undoes a share of the vignetting, counted in stops. */
export function vignettingGain(vignetting: Polynomial, amount: number): RadialCurve {
  return (radius) => Math.max(polynomialAt(vignetting, radius), LEAST_LIGHT) ** -amount;
}
