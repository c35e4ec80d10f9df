// Puts a frame on the grid of a stack's result.

import { translation } from '../affine.ts';
import {
  boundsOf,
  contains,
  grow,
  rectBetween,
  scaledSize,
  type Point,
  type Rect,
  type Size,
} from '../geometry.ts';
import { apply, invert, multiply, type Homography } from '../homography.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Value } from '../kernels/value.ts';
import { alphaOf, isOpaque, unweighted, working, type Picture } from '../operations/picture.ts';
import { warp } from '../operations/warp.ts';
import { flatOver, withChannels } from './codes.ts';
import type { LaidFrame } from './series.ts';

export interface Placing {
  /** From the frame's pixel coordinates to the reference's. */
  readonly homography: Homography;
  /** The part of the reference that the result shows. */
  readonly region: Rect;
  /** Whether the frame is known to reach all of that. */
  readonly fills: boolean;
}

const shader = 'stack/stack-lay.metal';
const map = uniform.floats(9);

const lay = defineKernel({
  name: 'stack_lay',
  shader,
  inputs: { pixel: 'pixel', frame: 'Image' },
  uniforms: { map },
  returns: 'float4',
  tuned: true,
});

const reach = defineKernel({
  name: 'stack_reach',
  shader,
  inputs: { alpha: 'float', pixel: 'pixel' },
  uniforms: { map, grid: uniform.point },
  returns: 'float',
});

/** A frame whose pixels are more than this much larger or smaller than the result's is read at their size. */
const MAX_ZOOM = 1.4;

export function layFrame(
  frameAt: (scale: number) => Picture,
  { homography, region, fills }: Placing,
  scale: number,
): Omit<LaidFrame, 'index'> {
  const toFrame = invert(homography);
  const zoom = zoomOf(toFrame, [region.x + region.width / 2, region.y + region.height / 2]);
  const isZoomed = Math.max(zoom, 1 / zoom) > MAX_ZOOM;
  const picture = frameAt(isZoomed ? Math.min(1, scale / zoom) : scale);
  const from = picture.value.extent;
  const extent = boundsOf(scaledSize(region, scale));
  const back = multiply(
    invert(fromGrid(from, boundsOf(picture.size))),
    multiply(toFrame, fromGrid(extent, region)),
  );

  const frame = sampled(working(picture), (rect) => reachOf(rect, back) ?? from);
  const laid = shifted(picture, back, extent) ?? lay({ frame }, { map: back }, { extent });
  const opaque = isOpaque(picture);
  const alpha = opaque ? flatOver(laid, 1) : alphaOf(laid);
  return {
    color: opaque ? laid : withChannels(unweighted(laid), 3),
    coverage: fills ? alpha : reach({ alpha }, { map: back, grid: [from.width, from.height] }),
  };
}

/** A frame that only slides by whole pixels, as the reference does, is copied. */
function shifted(picture: Picture, back: Homography, grid: Size): Value | undefined {
  const [x, y] = [Math.round(back[2]), Math.round(back[5])];
  const slide = [1, 0, x, 0, 1, y, 0, 0, 1];
  if (back.some((entry, index) => entry !== slide[index])) return undefined;
  const whole = { ...picture, size: picture.value.extent };
  if (!contains(whole.size, { ...grid, x, y })) return undefined;
  return working(warp(whole, { size: grid, map: translation(-x, -y) }, grid));
}

/** From the indices of a grid's pixels to the full-size coordinates of the rectangle that it shows. */
function fromGrid(grid: Size, { x, y, width, height }: Rect): Homography {
  const [across, down] = [width / grid.width, height / grid.height];
  return [across, 0, x + (across - 1) / 2, 0, down, y + (down - 1) / 2, 0, 0, 1];
}

/** How many times longer a map makes what lies near a point. */
function zoomOf(homography: Homography, [x, y]: Point): number {
  const [x0, y0] = apply(homography, [x, y]);
  const [x1, y1] = apply(homography, [x + 1, y]);
  const [x2, y2] = apply(homography, [x, y + 1]);
  return Math.sqrt(Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0))) || 1;
}

/** Undefined where the rectangle crosses the map's horizon, and so may read anywhere. */
function reachOf({ x, y, width, height }: Rect, back: Homography): Rect | undefined {
  const corners = [x, x + width].flatMap((u) => [y, y + height].map((v): Point => [u, v]));
  if (corners.some(([u, v]) => back[6] * u + back[7] * v + back[8] < 1e-3)) return undefined;
  const places = corners.map((corner) => apply(back, corner));
  const [xs, ys] = [places.map(([u]) => u), places.map(([, v]) => v)];
  return grow(rectBetween(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)), 3);
}
