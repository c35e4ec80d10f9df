// The colour of a light as photographers give it: a temperature and a tint.

import { clamp, type Point } from '../geometry.ts';

export interface Illuminant {
  readonly kelvin: number;
  /** How much greener than a lamp or daylight of that temperature it is. */
  readonly tint: number;
}

export const KELVIN_RANGE = [2000, 50_000] as const;

export const DUV_PER_TINT = 0.03 / 100;

/** A camera may have been set to a light beyond what the slider offers. */
const MIRED_RANGE = [10, 800] as const;

/** Warmer lights are taken for lamps, cooler ones for daylight, and those between for a mix. */
const MIXED_MIREDS = { lamp: 1e6 / 3500, daylight: 1e6 / 5000 };

/** The Planckian locus in CIE 1960 uv, by the rational fit of Krystek (1985). */
export function planckian(mireds: number): Point {
  const t = 1e6 / mireds;
  return [
    (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) /
      (1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t),
    (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t * t) /
      (1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t),
  ];
}

export function toUv([x, y]: Point): Point {
  const scale = 12 * y - 2 * x + 3;
  return [(4 * x) / scale, (6 * y) / scale];
}

export function toXy([u, v]: Point): Point {
  const scale = 2 * u - 8 * v + 4;
  return [(3 * u) / scale, (2 * v) / scale];
}

/** The CIE's daylight series, on which D50 and D65 lie. */
function daylight(mireds: number): Point {
  const m = mireds / 1000;
  const x =
    m > 1 / 7
      ? 0.244063 + m * (0.09911 + m * (2.9678 - m * 4.607))
      : 0.23704 + m * (0.24748 + m * (1.9018 - m * 2.0064));
  return toUv([x, -3 * x * x + 2.87 * x - 0.275]);
}

/** The light of a temperature with no tint, and the direction in which it grows greener. */
function isotherm(mireds: number): { origin: Point; greener: Point } {
  const [u, v] = planckian(mireds);
  const [nextU, nextV] = planckian(mireds + 0.01);
  const length = Math.hypot(nextU - u, nextV - v);
  const { lamp, daylight: day } = MIXED_MIREDS;
  const share = clamp((lamp - mireds) / (lamp - day), 0, 1);
  const [dayU, dayV] = daylight(mireds);
  return {
    origin: [u + share * (dayU - u), v + share * (dayV - v)],
    greener: [(v - nextV) / length, (nextU - u) / length],
  };
}

/** A light's CIE 1931 xy. */
export function chromaticityOf({ kelvin, tint }: Illuminant): Point {
  const { origin, greener } = isotherm(1e6 / kelvin);
  const duv = tint * DUV_PER_TINT;
  return toXy([origin[0] + duv * greener[0], origin[1] + duv * greener[1]]);
}

export function illuminantOf(chromaticity: Point): Illuminant {
  const [u, v] = toUv(chromaticity);
  let [cool, warm]: [number, number] = [...MIRED_RANGE];
  let tint = 0;
  while (warm - cool > 1e-6) {
    const mireds = (cool + warm) / 2;
    const { origin, greener } = isotherm(mireds);
    const [offU, offV] = [u - origin[0], v - origin[1]];
    tint = (offU * greener[0] + offV * greener[1]) / DUV_PER_TINT;
    if (offU * greener[1] > offV * greener[0]) cool = mireds;
    else warm = mireds;
  }
  return { kelvin: 1e6 / cool, tint };
}

/** The light that is bluer by so many mireds, and greener by a tint. */
export function shifted(light: Illuminant, mireds: number, tint: number): Illuminant {
  const [coolest, warmest] = MIRED_RANGE;
  return {
    kelvin: 1e6 / clamp(1e6 / light.kelvin - mireds, coolest, warmest),
    tint: light.tint + tint,
  };
}
