// Denoising by the sliding DCT, in two steps (Pierazzo, Morel and Facciolo, 2017).

import { grow, scaleRect } from '../../geometry.ts';
import { BLOCK, defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around, sampled, type Value } from '../../kernels/value.ts';

const shader = 'detail/sliding-dct.metal';
const PHASE = uniform.integer(0, BLOCK - 1);

const shrink = defineKernel({
  name: 'dct_shrink',
  shader,
  inputs: { image: 'Image', pilot: 'Image', levels: 'Image', sums: 'Image' },
  uniforms: {
    across: PHASE,
    down: PHASE,
    adds: uniform.flag,
    thresholds: uniform.flag,
    noise: uniform.floats(BLOCK * BLOCK),
  },
  returns: 'blocks',
  tuned: true,
  passing: true,
});

const meanOf = defineKernel({
  name: 'dct_mean',
  shader,
  inputs: { sums: 'float3' },
  returns: 'float2',
});

/**
 * Where each step's grids have a corner. No two share a row or a column, and all 64 would gain only
 * a tenth or two of a decibel.
 */
// prettier-ignore
const GRIDS = {
  threshold: [[1, 3], [3, 7], [5, 1], [7, 5]],
  wiener: [[0, 0], [4, 2], [2, 4], [6, 6]],
} as const;

/** In deviations of the noise. Two channels together stray less far than one does. */
const THRESHOLDS = { alone: 2.9, together: 2.5 };

/** The variance of the noise in a block's coefficient is the product of these two. */
export interface BlockNoise {
  /** For each coefficient, row by row. */
  readonly spectrum: readonly number[];
  /** For each part of the picture, two octaves down. */
  readonly levels: Value;
}

/**
 * One or two channels without their noise. A first estimate keeps only the coefficients that stand
 * out, and then tells a Wiener filter how much of each is picture.
 */
export function slidingDct(noisy: Value, { spectrum, levels }: BlockNoise): Value {
  const isAlone = noisy.channels === 1;
  const step = (kind: keyof typeof GRIDS, pilot: Value, deviations: number): Value => {
    const args = {
      image: around(noisy, BLOCK - 1),
      pilot: around(pilot, BLOCK - 1),
      levels: sampled(levels, (region) => grow(scaleRect(region, 1 / 4), 2)),
    };
    const noise = spectrum.map((variance) => variance * noisy.channels * deviations ** 2);
    let sums = noisy;
    for (const [across, down] of GRIDS[kind]) {
      sums = shrink(
        { ...args, sums: around(sums, 0) },
        { across, down, noise, adds: sums !== noisy, thresholds: kind === 'threshold' },
        { channels: isAlone ? 2 : 3 },
      );
    }
    return meanOf({ sums }, {}, { channels: noisy.channels });
  };
  return step('wiener', step('threshold', noisy, THRESHOLDS[isAlone ? 'alone' : 'together']), 1);
}
