import { clamp, type Point } from '../geometry.ts';
import { DUV_PER_TINT, planckian, toUv, toXy } from './illuminant.ts';
import { invert, multiply, transform, type Matrix3, type Vector3 } from './matrix.ts';
import { adaptation, COLOR_SPACES, D65, toXyz, xyzOf } from './spaces.ts';

/** How far temperature and tint reach, either way. */
const MAX_SHIFT = 100;

const D65_MIREDS = 1e6 / 6504;

/**
 * The light, in xy, that these settings correct for: a bluer one for a warmer picture, and a greener
 * one for a more magenta picture. The locus is shifted to pass through D65, which lies just off it.
 */
function illuminant(temperature: number, tint: number): Point {
  const mireds = D65_MIREDS - temperature;
  const [u, v] = planckian(mireds);
  const [nextU, nextV] = planckian(mireds + 0.01);
  const duv = (tint * DUV_PER_TINT) / Math.hypot(nextU - u, nextV - v);
  const [whiteU, whiteV] = toUv(D65);
  const [locusU, locusV] = planckian(D65_MIREDS);
  return toXy([u + whiteU - locusU - duv * (nextV - v), v + whiteV - locusV + duv * (nextU - u)]);
}

/** The Bradford adaptation, on working pixels, for a shift in mireds and a tint. */
export function whiteBalanceMatrix(temperature: number, tint: number): Matrix3 {
  const xyz = toXyz(COLOR_SPACES.srgb);
  return multiply(invert(xyz), adaptation(xyzOf(illuminant(temperature, tint)), xyzOf(D65)), xyz);
}

export interface WhiteBalance {
  readonly temperature: number;
  readonly tint: number;
}

/** The settings that turn this linear colour grey, or as near to it as their range allows. */
export function whiteBalanceFor(color: Vector3): WhiteBalance {
  const [x, y, z] = transform(toXyz(COLOR_SPACES.srgb), color);
  const scale = x + 15 * y + 3 * z;
  if (!(y > 0 && scale > 0)) return { temperature: 0, tint: 0 };

  // Each temperature is a straight line across the locus, along which only the tint changes.
  const placeOn = (temperature: number): { isBluer: boolean; tint: number } => {
    const [u, v] = toUv(illuminant(temperature, 0));
    const [tintedU, tintedV] = toUv(illuminant(temperature, 1));
    const [alongU, alongV] = [tintedU - u, tintedV - v];
    const [offU, offV] = [(4 * x) / scale - u, (6 * y) / scale - v];
    const tint = (offU * alongU + offV * alongV) / DUV_PER_TINT ** 2;
    return { isBluer: offV * alongU > offU * alongV, tint };
  };
  let temperature = 0;
  for (let step = MAX_SHIFT / 2; step > 1e-7; step /= 2) {
    temperature += placeOn(temperature).isBluer ? step : -step;
  }
  return { temperature, tint: clamp(placeOn(temperature).tint, -MAX_SHIFT, MAX_SHIFT) };
}
