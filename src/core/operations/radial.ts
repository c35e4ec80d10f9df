// What a lens does depends only on the distance from its axis, so any such correction is a table.

import {
  boxRound,
  inTurn,
  mapEdges,
  scaling,
  translation,
  type Affine,
  type Edges,
} from '../affine.ts';
import { invert, transpose, type Matrix3 } from '../color/matrix.ts';
import { clamp, type Point, type Size } from '../geometry.ts';
import { table } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { RadialCurve } from '../lens/profile.ts';
import { cornersOf } from '../perspective.ts';
import { affineWarp, distort, type Warp } from './distort.ts';
import { mapPicture, pixelSizeOf, scaleOf, working, type Picture } from './picture.ts';

/** A curve, and where it lies on a picture. Both are in full-size pixels. */
export interface Radial {
  readonly curve: RadialCurve;
  readonly axis: Point;
  /** The distance at which the curve's radius is 1. */
  readonly unit: number;
}

const shader = 'geometry/radial.metal';
const placing = { axis: uniform.point, step: uniform.float };

const bend = defineKernel({
  name: 'radial_warp',
  shader,
  inputs: { at: 'float2', curve: 'Table' },
  uniforms: placing,
  returns: 'float2',
});

const gain = defineKernel({
  name: 'radial_gain',
  shader,
  inputs: { color: 'float3', pixel: 'pixel', curve: 'Table' },
  uniforms: { ...placing, pixelSize: uniform.point },
  returns: 'float3',
});

const replaceChannel = defineKernel({
  name: 'radial_replace_channel',
  shader,
  inputs: { color: 'float4', moved: 'float4' },
  uniforms: { measure: uniform.floats(3), primary: uniform.floats(3) },
  returns: 'float4',
});

/** With this many, a fisheye's curve on 100 megapixels is within a hundredth of a pixel. */
const STEPS = 1024;

interface Sampling {
  readonly factors: readonly number[];
  readonly step: number;
}

const edgesOf = ({ width, height }: Size): Edges => [0, 0, width, height];

function farthestFrom([x, y]: Point, edges: Edges): number {
  return Math.max(...cornersOf(edges).map(([px, py]) => Math.hypot(px - x, py - y)));
}

function sample({ curve, axis, unit }: Radial, over: Edges): Sampling {
  const step = farthestFrom(axis, over) / STEPS;
  // A few over, for the border that a warp's map has.
  const factors = Array.from({ length: STEPS + 8 }, (_, index) => curve((index * step) / unit));
  return { factors, step };
}

/** Multiplies linear light by the curve. */
export function radialGain(image: Picture, radial: Radial): Picture {
  const { factors, step } = sample(radial, edgesOf(image.size));
  const uniforms = { axis: radial.axis, step, pixelSize: pixelSizeOf(image) };
  return mapPicture(image, 'linear', (color) =>
    gain({ color, curve: table('Gain', factors) }, uniforms),
  );
}

function scalingAbout([x, y]: Point, factor: number): Affine {
  return inTurn(translation(-x, -y), scaling(factor), translation(x, y));
}

/**
 * Each point shows the one that is the curve's factor further from the axis. The result takes in
 * `view` times as much, about its own centre, as it otherwise would.
 */
export function radialWarp(radial: Radial, size: Size, view = 1): Warp {
  const widen = affineWarp(scalingAbout([size.width / 2, size.height / 2], view));
  const { axis } = radial;
  const { factors, step } = sample(radial, widen.reach(edgesOf(size)));
  const curve = table('Radial warp', factors);
  return {
    source: (at, read) =>
      bend({ at: view === 1 ? at : widen.source(at, read), curve }, { axis, step }),
    reach(part) {
      const edges = widen.reach(part);
      const [x, y] = axis;
      const nearest = Math.hypot(
        clamp(x, edges[0], edges[2]) - x,
        clamp(y, edges[1], edges[3]) - y,
      );
      const first = Math.min(Math.floor(nearest / step), STEPS);
      const met = factors.slice(first, Math.ceil(farthestFrom(axis, edges) / step) + 2);
      const extremes = [Math.min(...met), Math.max(...met)];
      return boxRound(
        extremes.flatMap((factor) => cornersOf(mapEdges(scalingAbout(axis, factor), edges))),
      );
    },
  };
}

/** A fisheye's view never runs out when it is straightened, but this far out it is only a smear. */
const WIDEST_VIEW = 2;
const POINTS_A_SIDE = 32;

/** The widest `view` at which `radialWarp` shows nothing from beyond the picture's edges. */
export function fillingView(
  { curve, axis: [x, y], unit }: Radial,
  { width, height }: Size,
): number {
  const outline = Array.from(
    { length: POINTS_A_SIDE + 1 },
    (_, index) => index / POINTS_A_SIDE - 0.5,
  ).flatMap((along): Point[] => [
    [along, -0.5],
    [along, 0.5],
    [-0.5, along],
    [0.5, along],
  ]);
  const fills = (view: number): boolean =>
    outline.every(([across, down]) => {
      const [dx, dy] = [(0.5 + view * across) * width - x, (0.5 + view * down) * height - y];
      const factor = curve(Math.hypot(dx, dy) / unit);
      const [px, py] = [x + dx * factor, y + dy * factor];
      return px >= 0 && px <= width && py >= 0 && py <= height;
    });
  // Outwards at first, since past the edge a fitted curve may turn back into the picture.
  let [view, step] = [0.25, 1 / 16];
  for (; step > 1e-7; step /= 2) {
    while (view + step <= WIDEST_VIEW && fills(view + step)) view += step;
  }
  return view;
}

/** A shift of less than this, in pixels of the grid, cannot be seen, and so a small preview has none. */
const LEAST_SHIFT = 0.02;

/**
 * Moves red and blue along the radius to meet green. They are the channels of the sensor, or of the
 * file, that `toWorking` leads from: the working ones are each a mixture of all three.
 */
export function alignChannels(
  image: Picture,
  shifts: { readonly red?: Radial | undefined; readonly blue?: Radial | undefined },
  toWorking: Matrix3,
): Picture {
  const [measures, primaries] = [invert(toWorking), transpose(toWorking)];
  let result = image;
  for (const [channel, radial] of [
    [0, shifts.red],
    [2, shifts.blue],
  ] as const) {
    if (!radial || largestShift(radial, image.size) * scaleOf(image) < LEAST_SHIFT) continue;
    // A copy, so that it is not fused with an earlier warp that the other channels have been through.
    const moved = working(distort({ ...image }, radialWarp(radial, image.size)));
    const uniforms = { measure: measures[channel], primary: primaries[channel] };
    result = mapPicture(result, 'working', (color) => replaceChannel({ color, moved }, uniforms));
  }
  return result;
}

function largestShift(radial: Radial, size: Size): number {
  const { factors, step } = sample(radial, edgesOf(size));
  return Math.max(...factors.map((factor, index) => Math.abs(factor - 1) * index * step));
}
