import { grow, scaleRect } from '../geometry.ts';
import { table } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, sampled, type Value } from '../kernels/value.ts';

export interface Aperture {
  /** 0 for a disc. */
  readonly blades: number;
  /** Degrees, clockwise from a corner pointing up. */
  readonly angle: number;
}

const shader = 'blur/bokeh.metal';

const thin = defineKernel({
  name: 'bokeh_thin',
  shader,
  inputs: { light: 'float4', radius: 'float' },
  returns: 'float4',
});

/** As in the shader. */
const CELL = 8;

const widestOf = defineKernel({
  name: 'bokeh_widest',
  shader,
  inputs: { cell: 'pixel', radius: 'Image' },
  returns: 'float',
  tuned: true,
});

const gather = defineKernel({
  name: 'bokeh_gather',
  shader,
  inputs: { pixel: 'pixel', light: 'Image', radius: 'Image', widest: 'Image', distances: 'Table' },
  uniforms: { reach: uniform.integer(0, 48) },
  returns: 'float4',
  tuned: true,
});

/** The radius of the disc with the same area as the aperture whose rim passes through (x, y). */
function apertureDistance({ blades, angle }: Aperture, x: number, y: number): number {
  if (blades === 0) return Math.hypot(x, y);
  const half = Math.PI / blades;
  const bearing = Math.atan2(x, -y) - (angle * Math.PI) / 180;
  const fromCorner = bearing - 2 * half * Math.floor(bearing / (2 * half));
  return Math.hypot(x, y) * Math.cos(fromCorner - half) * Math.sqrt(Math.tan(half) / half);
}

/**
 * Spreads each pixel's light evenly over the aperture's shape, at that pixel's own radius, which is
 * at most `largest`. A pixel whose radius is negative has no light.
 */
export function bokeh(light: Value, radius: Value, largest: number, aperture: Aperture): Value {
  const corner = 1 / apertureDistance({ ...aperture, angle: 0 }, 0, -1);
  const reach = Math.floor((largest + 0.5) * corner);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => reach - index);
  const distances = offsets.flatMap((y) => offsets.map((x) => apertureDistance(aperture, x, y)));
  const widest = widestOf(
    { radius: sampled(radius, (cells) => scaleRect(cells, CELL)) },
    {},
    { extent: scaleRect(radius.extent, 1 / CELL) },
  );
  return gather(
    {
      light: around(thin({ light, radius }, {}), reach),
      radius: around(radius, reach),
      widest: sampled(widest, (rect) => scaleRect(grow(rect, reach), 1 / CELL)),
      distances: table('Aperture', distances),
    },
    { reach },
  );
}
