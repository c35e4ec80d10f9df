// A lens is measured at a few settings, and used at any. These are the rules that Lensfun follows
// between them, so that a profile gives the result that its author saw.

import type { Calibration, VignettingCalibration } from './lensfun-xml.ts';

/**
 * A Catmull-Rom spline through the nearest two on each side; past the last, that one. The terms
 * from `falling` onwards shrink about as the focal length grows, so it is their product with it
 * that is interpolated.
 */
export function termsAtFocalLength(
  calibrations: readonly Calibration[],
  focalLength: number,
  falling: number,
): number[] | undefined {
  const sorted = calibrations
    .filter(
      (each, at) =>
        calibrations.findIndex((other) => other.focalLength === each.focalLength) === at,
    )
    .toSorted((a, b) => a.focalLength - b.focalLength);
  const next = sorted.findIndex((each) => each.focalLength > focalLength);
  const [before, from, to, after] = [-2, -1, 0, 1].map((step) => sorted[next + step]);
  if (!from || !to) return sorted.at(next)?.terms.slice();

  const share = (focalLength - from.focalLength) / (to.focalLength - from.focalLength);
  return from.terms.map((_, power) => {
    const perfect = power === 0 ? 1 : 0;
    const weightAt = (focal: number): number => (power >= falling ? focal : 1);
    const valueOf = ({ terms, focalLength: focal }: Calibration): number =>
      ((terms[power] ?? 0) - perfect) * weightAt(focal);
    const [start, end] = [valueOf(from), valueOf(to)];
    const startSlope = before ? (end - valueOf(before)) / 2 : end - start;
    const endSlope = after ? (valueOf(after) - start) / 2 : end - start;
    return perfect + hermite(start, startSlope, end, endSlope, share) / weightAt(focalLength);
  });
}

function hermite(
  start: number,
  startSlope: number,
  end: number,
  endSlope: number,
  t: number,
): number {
  const s = 1 - t;
  return start + t * t * (3 - 2 * t) * (end - start) + t * s * (s * startSlope - t * endSlope);
}

export interface Setting {
  readonly focalLength: number;
  readonly aperture: number;
  readonly distance: number;
}

/** How quickly a calibration's weight falls as its setting gets further from the photo's. */
const FALL_OFF = 3.5;

/**
 * Inverse distance weighting (Shepard, 1968), along axes on which vignetting changes about evenly.
 * Nothing if no calibration is within 1, as when only f/1.8 was measured and the photo is at f/4.
 */
export function vignettingAt(
  calibrations: readonly VignettingCalibration[],
  setting: Setting,
  zoomRange: number,
): number[] | undefined {
  const weights = calibrations.map(({ focalLength, aperture, distance }) => {
    const apart = Math.hypot(
      zoomRange > 0 ? (focalLength - setting.focalLength) / zoomRange : 0,
      4 / aperture - 4 / setting.aperture,
      0.1 / distance - 0.1 / setting.distance,
    );
    return Math.max(apart, 1e-6) ** -FALL_OFF;
  });
  if (!weights.some((weight) => weight >= 1)) return undefined;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return calibrations[0]?.terms.map((_, power) =>
    calibrations.reduce(
      (sum, { terms }, at) => sum + ((terms[power] ?? 0) * (weights[at] ?? 0)) / total,
      0,
    ),
  );
}
