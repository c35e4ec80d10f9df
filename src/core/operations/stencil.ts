import type { Point, Rect } from '../geometry.ts';
import { table, type Data } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { around, type Sampled, type Value } from '../kernels/value.ts';
import { medianNetwork } from './median-network.ts';

/** Whole pixels across and down, and a weight. */
export type Neighbour = readonly [x: number, y: number, weight: number];
export type Stencil = readonly Neighbour[];

const signature = {
  shader: 'core/stencil.metal',
  inputs: { pixel: 'pixel', image: 'Image', stencil: 'Table' },
  returns: 'float4',
  tuned: true,
} as const;

const sum = defineKernel({ ...signature, name: 'stencil_sum' });

const extreme = defineKernel({
  ...signature,
  name: 'stencil_extreme',
  uniforms: { sign: uniform.float },
});

const median = defineKernel({
  ...signature,
  name: 'stencil_median',
  inputs: { ...signature.inputs, network: 'Table' },
  costly: true,
});

/** Whole numbers from −`reach` to `reach`. */
export function offsetsWithin(reach: number): number[] {
  return Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
}

/** Every pairing of the offsets, less those that weigh nothing. */
export function gridStencil(
  offsets: readonly number[],
  weightAt: (x: number, y: number) => number = () => 1,
): Stencil {
  return offsets
    .flatMap((y) => offsets.map((x): Neighbour => [x, y, weightAt(x, y)]))
    .filter(([, , weight]) => weight !== 0);
}

/** A matrix with odd sides, as it lies over the picture. */
export function matrixStencil(rows: readonly (readonly number[])[]): Stencil {
  const all = rows.flatMap((row, y) =>
    row.map((weight, x): Neighbour => [x - (row.length >> 1), y - (rows.length >> 1), weight]),
  );
  const weighty = all.filter(([, , weight]) => weight !== 0);
  return weighty.length > 0 ? weighty : [[0, 0, 0]];
}

export function reachOf(stencil: Stencil): Point {
  const along = (axis: 0 | 1): number => Math.max(...stencil.map((each) => Math.abs(each[axis])));
  return [along(0), along(1)];
}

function reading(value: Value, stencil: Stencil): { image: Sampled; stencil: Data } {
  return { image: around(value, ...reachOf(stencil)), stencil: table('Stencil', stencil.flat()) };
}

export function weightedSum(value: Value, stencil: Stencil, extent: Rect = value.extent): Value {
  return sum(reading(value, stencil), {}, { extent });
}

/** Each channel's largest or smallest, of a pixel and its neighbours. A weight is a share, up to 1. */
export function extremeOf(value: Value, stencil: Stencil, which: 'largest' | 'smallest'): Value {
  return extreme(reading(value, stencil), { sign: which === 'largest' ? 1 : -1 });
}

/** Each channel's median, of an odd number of neighbours up to 49. Weights play no part. */
export function medianOf(value: Value, stencil: Stencil): Value {
  const network = table('Sorting network', medianNetwork(stencil.length).flat());
  return median({ ...reading(value, stencil), network }, {});
}
