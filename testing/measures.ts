// How far one picture is from another, written out apart from the product's colour code.

import { encode, type Raster } from './raster.ts';

/** CIELAB: lightness from 0 to 100, and the two opponent axes. */
export type Lab = readonly [l: number, a: number, b: number];

const RADIANS = Math.PI / 180;

const compressed = (ratio: number): number =>
  ratio > 216 / 24389 ? Math.cbrt(ratio) : ((24389 / 27) * ratio + 16) / 116;

/** Of linear sRGB, with D65 as white. */
export function labOf([r = 0, g = 0, b = 0]: Iterable<number>): Lab {
  const x = compressed((0.4124564 * r + 0.3575761 * g + 0.1804375 * b) / 0.95047);
  const y = compressed(0.2126729 * r + 0.7151522 * g + 0.072175 * b);
  const z = compressed((0.0193339 * r + 0.119192 * g + 0.9503041 * b) / 1.08883);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export const chromaOf = ([, a, b]: Lab): number => Math.hypot(a, b);

/** In degrees, from 0 to 360. */
export const hueOf = ([, a, b]: Lab): number => (Math.atan2(b, a) / RADIANS + 360) % 360;

/** The shorter way round from one hue to another, in degrees from −180 to 180. */
export const hueTurn = (from: number, to: number): number => ((to - from + 540) % 360) - 180;

/** CIEDE2000. About 1 is the least difference that shows side by side. */
export function deltaE(first: Lab, second: Lab): number {
  const vividness = (chroma: number): number => Math.sqrt(chroma ** 7 / (chroma ** 7 + 25 ** 7));
  const cos = (degrees: number): number => Math.cos(degrees * RADIANS);
  const sin = (degrees: number): number => Math.sin(degrees * RADIANS);

  const stretch = 1.5 - 0.5 * vividness((chromaOf(first) + chromaOf(second)) / 2);
  const stretched = ([l, a, b]: Lab): Lab => [l, a * stretch, b];
  const [one, other] = [stretched(first), stretched(second)];
  const turn = hueTurn(hueOf(one), hueOf(other));
  const hue = (hueOf(one) + turn / 2 + 360) % 360;
  const chroma = (chromaOf(one) + chromaOf(other)) / 2;
  const fromMiddle = ((one[0] + other[0]) / 2 - 50) ** 2;
  const hueWeight =
    1 -
    0.17 * cos(hue - 30) +
    0.24 * cos(2 * hue) +
    0.32 * cos(3 * hue + 6) -
    0.2 * cos(4 * hue - 63);

  const dL = (other[0] - one[0]) / (1 + (0.015 * fromMiddle) / Math.sqrt(20 + fromMiddle));
  const dC = (chromaOf(other) - chromaOf(one)) / (1 + 0.045 * chroma);
  const dH =
    (2 * Math.sqrt(chromaOf(one) * chromaOf(other)) * sin(turn / 2)) /
    (1 + 0.015 * chroma * hueWeight);
  const inBlues = -2 * vividness(chroma) * sin(60 * Math.exp(-(((hue - 275) / 25) ** 2)));
  return Math.sqrt(dL ** 2 + dC ** 2 + dH ** 2 + inBlues * dC * dH);
}

/** A figure for every pixel, row by row, from its linear colour. */
export function perPixel(
  { data }: Raster,
  figure: (color: Float64Array, pixel: number) => number,
): number[] {
  return Array.from({ length: data.length / 4 }, (_, pixel) =>
    figure(data.subarray(4 * pixel, 4 * pixel + 3), pixel),
  );
}

/** A figure for every pair of pixels of two pictures of one size. */
function perPair(
  a: Raster,
  b: Raster,
  figure: (one: Float64Array, other: Float64Array) => number,
): number[] {
  if (a.width !== b.width || a.height !== b.height) throw new Error('The pictures differ in size.');
  return perPixel(a, (color, pixel) => figure(color, b.data.subarray(4 * pixel, 4 * pixel + 3)));
}

/** Each pixel's L*. */
export function lightnessOf(picture: Raster): number[] {
  return perPixel(picture, (color) => labOf(color)[0]);
}

/** Each pixel's CIEDE2000. */
export function colorDifferences(a: Raster, b: Raster): number[] {
  return perPair(a, b, (one, other) => deltaE(labOf(one), labOf(other)));
}

/** Each pixel's L* in `a`, less that in `b`. */
export function lightnessDifferences(a: Raster, b: Raster): number[] {
  return perPair(a, b, (one, other) => labOf(one)[0] - labOf(other)[0]);
}

/** In decibels, over the three encoded channels, each held between black and white. */
export function psnr(a: Raster, b: Raster): number {
  const shown = (light = 0): number => encode(Math.min(Math.max(light, 0), 1));
  const errors = perPair(a, b, (one, other) =>
    one.reduce((sum, light, channel) => sum + (shown(light) - shown(other[channel])) ** 2, 0),
  );
  return -10 * Math.log10(errors.reduce((sum, error) => sum + error) / (3 * errors.length));
}
