// For tests of filters that are a function of each pixel's colour.

import { expect } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
  type Raster,
} from './raster.ts';
import { applyFilter, EVERY_BACKEND, filterGraph, render, type Graph } from './render.ts';

type Params = Record<string, unknown>;
export type Rgb = [number, number, number];
export type Formula = (color: Rgb) => readonly number[];

/** Translucent, with colours beyond both ends of 0 to 1. */
const UNBOUNDED = noise(64, 16, { low: -0.2, high: 1.3, alpha: true });

export const held = (value: number): number => Math.min(Math.max(value, 0), 1);

/** A formula on encoded values, as one on linear light. */
export function onEncoded(formula: Formula): Formula {
  return (light) => formula(light.map(encode) as Rgb).map(decode);
}

/** The same for a formula that is defined only from 0 to 1: the remainder is added back. */
export function onClamped(formula: Formula): Formula {
  return onEncoded((color) =>
    formula(color.map(held) as Rgb).map((value, at) => value + color[at]! - held(color[at]!)),
  );
}

/** Holds a filter to a formula on linear light, within half an 8-bit step, on every back end. */
export async function expectFormula(
  type: string,
  params: Params,
  formula: Formula,
  { image = UNBOUNDED, providers }: { image?: Raster; providers?: Graph['providers'] } = {},
): Promise<void> {
  const expected = mapColors(image, (color) => formula(color as Rgb));
  const graph = { ...filterGraph(type, params, { image }), providers };
  for (const [name, backend] of EVERY_BACKEND) {
    expect(largestDifference(await render(graph, { backend }), expected), name).toBeLessThan(0.5);
  }
}

/** One row of encoded colours. One number is a grey, and a fourth is alpha. */
export function swatches(colors: readonly (readonly number[])[]): Raster {
  return raster(colors.length, 1, (x) =>
    colors[x]!.map((value, channel) => (channel < 3 ? decode(value) : value)),
  );
}

/** The encoded colours of a picture's first row. */
export function colorsOf(picture: Raster): Rgb[] {
  return Array.from(
    { length: picture.width },
    (_, x) => pixelAt(picture, x, 0).slice(0, 3).map(encode) as Rgb,
  );
}

/** What a filter makes of some encoded colours. */
export async function filterColors(
  type: string,
  params: Params,
  colors: readonly (readonly number[])[],
): Promise<Rgb[]> {
  return colorsOf(await applyFilter(type, params, { image: swatches(colors) }));
}

/** For `toEqual`: these encoded colours, within 0.0005. */
export function near(colors: readonly (readonly number[])[]): unknown[] {
  return colors.map(([r = 0, g = r, b = r]) => [r, g, b].map((value) => expect.closeTo(value, 3)));
}
