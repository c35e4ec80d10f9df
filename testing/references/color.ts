// The colour filters in double precision, written from their definitions and sharing nothing with
// the shaders or with src/core/color.

import { decode, encode } from '../raster.ts';

type Vector = readonly number[];
type Matrix = readonly Vector[];

export const lumaOf = ([r = 0, g = 0, b = 0]: Vector): number =>
  0.2126 * r + 0.7152 * g + 0.0722 * b;

export function smoothstep(from: number, to: number, value: number): number {
  const t = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

export function times(matrix: Matrix, vector: Vector): number[] {
  return matrix.map((row) => row.reduce((sum, entry, index) => sum + entry * vector[index]!, 0));
}

/** The vector that `matrix` takes to `result`, by Cramer's rule. */
export function solve(matrix: Matrix, result: Vector): number[] {
  const determinant = ([a, b, c]: Matrix): number =>
    [0, 1, 2].reduce(
      (sum, i) =>
        sum + a![i]! * (b![(i + 1) % 3]! * c![(i + 2) % 3]! - b![(i + 2) % 3]! * c![(i + 1) % 3]!),
      0,
    );
  const replaced = (column: number): Matrix =>
    matrix.map((row, index) => row.with(column, result[index]!));
  return [0, 1, 2].map((column) => determinant(replaced(column)) / determinant(matrix));
}

/** Hue in degrees, saturation and value. */
export function toHsv([r = 0, g = 0, b = 0]: Vector): [number, number, number] {
  const value = Math.max(r, g, b);
  const chroma = value - Math.min(r, g, b);
  if (chroma === 0) return [0, 0, value];
  const sector =
    value === r ? (g - b) / chroma : value === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return [(60 * sector + 360) % 360, chroma / value, value];
}

export function fromHsv(hue: number, s: number, v: number): number[] {
  const sector = (((hue % 360) + 360) % 360) / 60;
  const f = sector - Math.floor(sector);
  const [p, q, t] = [v * (1 - s), v * (1 - s * f), v * (1 - s * (1 - f))];
  return [
    [v, t, p],
    [q, v, p],
    [p, v, t],
    [p, q, v],
    [t, p, v],
    [v, p, q],
  ][Math.floor(sector) % 6]!;
}

const TO_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const TO_LAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

export const BAND_HUES = {
  red: 0,
  orange: 30,
  yellow: 60,
  green: 120,
  aqua: 180,
  blue: 240,
  purple: 270,
  magenta: 300,
};

export function selectiveHsl(rgb: Vector, params: Readonly<Record<string, unknown>>): number[] {
  const [hue, s, v] = toHsv(rgb.map(encode));
  const bands = [...Object.entries(BAND_HUES), ['red', 360] as const];
  const index = bands.findLastIndex(([, center]) => center <= hue && center < 360);
  const [[lower, from], [upper, to]] = [bands[index]!, bands[index + 1]!];
  const t = smoothstep(from, to, hue);
  const amount = (name: string, neutral: number): number =>
    (1 - t) * Number(params[lower + name] ?? neutral) + t * Number(params[upper + name] ?? neutral);
  const [turn, saturation] = [amount('Hue', 0), amount('Saturation', 1)];
  const luminance = 1 + (amount('Luminance', 1) - 1) * smoothstep(0, 0.2, s);
  if (params['model'] === 'hsv')
    return fromHsv(hue + turn, s * saturation, v * luminance).map(decode);

  const [l = 0, a = 0, b = 0] = times(TO_LAB, times(TO_CONES, rgb).map(Math.cbrt));
  const chroma = Math.hypot(a, b) * saturation * luminance;
  const angle = Math.atan2(b, a) + (turn * Math.PI) / 180;
  const roots = solve(TO_LAB, [l * luminance, chroma * Math.cos(angle), chroma * Math.sin(angle)]);
  return solve(
    TO_CONES,
    roots.map((root) => root ** 3),
  );
}
