import { inTurn, inverseOf, mapEdges, stretching, translation, type Affine } from '../affine.ts';
import { boundsOf, grow, rectBetween, type Size } from '../geometry.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Sampled, type Value } from '../kernels/value.ts';
import { affineWarp, distort, isWarped, notingWarp } from './distort.ts';
import { mapPicture, type Picture } from './picture.ts';

/** Where a picture lands on a new canvas. */
export interface Placement {
  /** The canvas, at scale 1. */
  readonly size: Size;
  /** From the picture's full-size pixels to the canvas's, with (0, 0) the top left corner. */
  readonly map: Affine;
}

const signature = {
  shader: 'geometry/warp.metal',
  inputs: { pixel: 'pixel', image: 'Image' },
  returns: 'float4',
  tuned: true,
} as const;

const source = uniform.floats(6);
const copy = defineKernel({ ...signature, name: 'warp_copy', uniforms: { source } });
const interpolate = defineKernel({ ...signature, name: 'warp_cubic', uniforms: { source } });

const cutOut = defineKernel({
  name: 'warp_cut_out',
  shader: signature.shader,
  inputs: { color: 'float4', pixel: 'pixel' },
  uniforms: { source, grid: uniform.point },
  returns: 'float4',
});

/** A canvas rounded to whole pixels may stick out of the picture this far, and still be opaque. */
const OVERHANG = 0.75;

/**
 * Moves, turns or mirrors a picture onto a canvas of `grid` pixels, at about its own scale. Whole
 * pixels are copied where that is possible, and the canvas is transparent beyond the picture.
 */
export function warp(picture: Picture, placement: Placement, grid: Size): Picture {
  const { size, map } = placement;
  const from = picture.value.extent;
  const shape = { extent: boundsOf(grid) };
  // From a pixel's index on the new grid to an index on the old one.
  const back = inTurn(
    translation(0.5, 0.5),
    stretching(grid, size),
    inverseOf(map),
    stretching(picture.size, from),
    translation(-0.5, -0.5),
  );
  const whole = wholePixelsOf(back);
  const beyond = fillsCanvas(picture.size, placement) ? 'edge' : 'transparent';
  const step = { ...affineWarp(inverseOf(map)), size, beyond } as const;
  if (!whole && isWarped(picture)) return distort(picture, step, grid);

  const moved = mapPicture(picture, whole ? picture.form : 'working', (value) =>
    whole
      ? copy({ image: readThrough(value, whole, 0) }, { source: whole }, shape)
      : interpolate({ image: readThrough(value, back, 2) }, { source: back }, shape),
  );
  const outline = { source: back, grid: [from.width, from.height] } as const;
  const cut =
    beyond === 'edge'
      ? moved
      : mapPicture(moved, 'working', (color) => cutOut({ color }, outline, { channels: 4 }));
  const result = { ...cut, size };
  // A copy loses nothing, so a later warp need look behind it only to find an earlier one.
  return whole && !isWarped(picture) ? result : notingWarp(result, picture, step);
}

function wholePixelsOf(map: Affine): Affine | undefined {
  const isWhole = map.every((entry) => Math.abs(entry - Math.round(entry)) < 1e-8);
  const [a, b, c, d, e, f] = map;
  const { round } = Math;
  return isWhole ? [round(a), round(b), round(c), round(d), round(e), round(f)] : undefined;
}

function readThrough(value: Value, back: Affine, support: number): Sampled {
  return sampled(value, ({ x, y, width, height }) => {
    const [left, top, right, bottom] = mapEdges(back, [x, y, x + width - 1, y + height - 1]);
    return grow(rectBetween(left, top, right + 1, bottom + 1), support);
  });
}

function fillsCanvas({ width, height }: Size, { size, map }: Placement): boolean {
  const [left, top, right, bottom] = mapEdges(inverseOf(map), [0, 0, size.width, size.height]);
  return Math.max(-left, -top, right - width, bottom - height) <= OVERHANG;
}
