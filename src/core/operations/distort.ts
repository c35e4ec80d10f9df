// Warps of any shape. Each is a kernel from a position in its result to a position in its input, so
// a run of them is one function, and the picture is resampled once.

import { mapEdges, type Affine, type Edges } from '../affine.ts';
import {
  boundsOf,
  clamp,
  grow,
  rectBetween,
  scaledSize,
  type Point,
  type Rect,
  type Size,
} from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, sampled, type Sampled, type Value } from '../kernels/value.ts';
import { pixelSizeOf, scaleOf, working, type Picture } from './picture.ts';
import { stretch } from './resample.ts';

/** Positions and edges are in full-size pixels, with (0, 0) the picture's top left corner. */
export interface Warp {
  /**
   * From a `float2` position in the result to the one in the input that it shows. A later warp may
   * have moved `at` off its own pixel, so a kernel that is steered by a picture takes it from `read`
   * and looks up `at` with `bilinear_at`, at most `margin` full-size pixels to either side.
   */
  source(at: Value, read: (guide: Picture, margin?: number) => Sampled): Value;
  /** The part of the input that a part of the result can show. */
  reach(edges: Edges): Edges;
  /** The result's size, if it is not the input's. */
  readonly size?: Size;
  /** What lies past the input's outline. The edge is repeated by default. */
  readonly beyond?: 'edge' | 'transparent';
  /** For a warp that scales the whole picture: its scale where that is greatest. */
  readonly zoom?: number;
}

/** The reach of a warp that moves nothing further than this. */
export function within(dx: number, dy: number = dx): Warp['reach'] {
  return ([left, top, right, bottom]) => [left - dx, top - dy, right + dx, bottom + dy];
}

/** The reach of a warp that moves pixels about within a box, and leaves the rest alone. */
export function confinedTo(box: Edges): Warp['reach'] {
  return (edges) => {
    const [left, top, right, bottom] = edges;
    if (left > box[2] || top > box[3] || right < box[0] || bottom < box[1]) return edges;
    const { min, max } = Math;
    return [min(left, box[0]), min(top, box[1]), max(right, box[2]), max(bottom, box[3])];
  };
}

export const ANYWHERE: Warp['reach'] = () => [-Infinity, -Infinity, Infinity, Infinity];

const shader = 'geometry/distort.metal';

const start = defineKernel({
  name: 'distort_start',
  shader,
  inputs: { pixel: 'pixel' },
  uniforms: { pixelSize: uniform.point },
  returns: 'float2',
});

const affine = defineKernel({
  name: 'distort_affine',
  shader,
  inputs: { at: 'float2' },
  uniforms: { map: uniform.floats(6) },
  returns: 'float2',
});

const hold = defineKernel({
  name: 'distort_hold',
  shader,
  inputs: { at: 'float2' },
  uniforms: { size: uniform.point },
  returns: 'float2',
});

const measureDepth = defineKernel({
  name: 'distort_depth',
  shader,
  inputs: { at: 'float2', least: 'float' },
  uniforms: { size: uniform.point, first: uniform.flag },
  returns: 'float',
});

const withDepth = defineKernel({
  name: 'distort_with_depth',
  shader,
  inputs: { at: 'float2', depth: 'float' },
  returns: 'float3',
});

const sample = defineKernel({
  name: 'distort_sample',
  shader,
  inputs: { pixel: 'pixel', image: 'Image', map: 'Image' },
  uniforms: { pixelSize: uniform.point },
  returns: 'float4',
  tuned: true,
});

const cutOut = defineKernel({
  name: 'distort_cut_out',
  shader,
  inputs: { color: 'float4', pixel: 'pixel', map: 'Image' },
  returns: 'float4',
});

/** The centre of each pixel of a grid, in full-size pixels. */
export function positionsOn(extent: Rect, pixelSize: Point): Value {
  return start({}, { pixelSize }, { extent });
}

/** `back` takes the result's positions to the input's. */
export function affineWarp(back: Affine): Warp {
  return {
    source: (at) => affine({ at }, { map: back }),
    reach: (edges) => mapEdges(back, edges),
  };
}

/** The warps that made a picture out of `origin`, the last first, each with the size of its input. */
interface Chain {
  readonly origin: Picture;
  readonly steps: readonly { readonly warp: Warp; readonly input: Size }[];
  readonly size: Size;
}

const chains = new WeakMap<Picture, Chain>();

/** Every warp of a chain builds its own, which takes time by the square of the length. */
const MAX_STEPS = 16;

function chainOf(picture: Picture, warps: readonly Warp[]): Chain {
  const earlier = chains.get(picture);
  const fuses = earlier && earlier.steps.length < MAX_STEPS;
  const steps = fuses ? [...earlier.steps] : [];
  let { size } = picture;
  for (const warp of warps) {
    steps.unshift({ warp, input: size });
    size = warp.size ?? size;
  }
  return { origin: fuses ? earlier.origin : picture, steps, size };
}

export function isWarped(picture: Picture): boolean {
  return chains.has(picture);
}

/** Lets the next warp fuse with this one, by which `result` was made from `input`. */
export function notingWarp(result: Picture, input: Picture, warp: Warp): Picture {
  chains.set(result, chainOf(input, [warp]));
  return result;
}

/** Pixels either side that `distort_sample` reads at most: `WIDEST` in its shader, and one over. */
const SUPPORT = 25;

/**
 * Warps a picture onto a grid of pixels, by one warp or by several in turn. Wherever it is squeezed
 * it is averaged, so as not to alias.
 */
export function distort(
  picture: Picture,
  warps: Warp | readonly Warp[],
  grid: Size = picture.value.extent,
): Picture {
  const chain = chainOf(picture, [warps].flat());
  const { size } = chain;
  const extent = boundsOf(grid);
  const pixelSize: Point = [size.width / grid.width, size.height / grid.height];
  const origin = thinned(chain, 1 / Math.min(...pixelSize));

  // The map has a border, as the sampler compares each position with its neighbours.
  let at = positionsOn(grow(extent, 1), pixelSize);
  let depth: Value | undefined;
  let reach = (region: Rect): Edges => edgesOf(region, pixelSize);
  for (const { warp: step, input } of chain.steps) {
    const shown = reach;
    const free = step.source(at, (guide, margin = 0) =>
      sampled(guide.value, (region) => grow(pixelsOf(within(margin)(shown(region)), guide), 1)),
    );
    const bounds = { size: [input.width, input.height] } as const;
    if (step.beyond === 'transparent') {
      depth = measureDepth({ at: free, least: depth ?? free }, { ...bounds, first: !depth });
    }
    at = hold({ at: free }, bounds);
    reach = (region) => heldTo(input, step.reach(shown(region)));
  }

  const map = around(depth ? withDepth({ at, depth }, {}) : at, 1);
  const image = sampled(working(origin), (region) =>
    grow(pixelsOf(reach(region), origin), SUPPORT),
  );
  const color = sample({ image, map }, { pixelSize: pixelSizeOf(origin) }, { extent });
  const value = depth ? cutOut({ color, map }, {}, { channels: 4 }) : color;
  const result = { size, form: 'working', value } as const;
  chains.set(result, chain);
  return result;
}

/** A picture with this many times the pixels, each way, that any part of the result can show. */
const SURPLUS = 1.25;

/** What is shrunk everywhere is resized first, which is sharper and has no limit. */
function thinned({ origin, steps }: Chain, scale: number): Picture {
  const needed = steps.reduce((product, { warp }) => product * (warp.zoom ?? 1), scale);
  if (scaleOf(origin) < SURPLUS * needed) return origin;
  return stretch(origin, origin.size, scaledSize(origin.size, needed));
}

function edgesOf({ x, y, width, height }: Rect, [across, down]: Point): Edges {
  return [x * across, y * down, (x + width) * across, (y + height) * down];
}

function pixelsOf([left, top, right, bottom]: Edges, picture: Picture): Rect {
  const [across, down] = pixelSizeOf(picture);
  return rectBetween(left / across, top / down, right / across, bottom / down);
}

function heldTo({ width, height }: Size, [left, top, right, bottom]: Edges): Edges {
  return [
    clamp(left, 0, width),
    clamp(top, 0, height),
    clamp(right, 0, width),
    clamp(bottom, 0, height),
  ];
}
