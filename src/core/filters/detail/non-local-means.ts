// Process 1 of `denoise`.

import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { around, type Value } from '../../kernels/value.ts';
import {
  mapPicture,
  scaleOf,
  unweighted,
  weightedByAlpha,
  type Picture,
} from '../../operations/picture.ts';
import { enlarge, halve } from '../../operations/pyramid.ts';

/** As in the shader: the search and the patch together. */
const REACH = 3;

/** Blotches are sought in cells up to this many full-size pixels wide. */
const LARGEST_CELL = 12;

/**
 * The difference of encoded values that is still noise with a slider at 100, and the power of a
 * cell's width by which it falls. For white noise that is 1; a camera's is coarser, its colour most.
 */
const LUMA = { tolerance: 0.25, falloff: 1.5 };
const CHROMA = { tolerance: 0.4, falloff: 1.2 };

const stage = { shader: 'detail/non-local-means.metal', returns: 'float3' } as const;
const pair = { ...stage, inputs: { first: 'float3', second: 'float3' } } as const;

const split = defineKernel({ ...stage, name: 'nlm_split', inputs: { color: 'float3' } });
const plus = defineKernel({ ...pair, name: 'nlm_plus' });
const minus = defineKernel({ ...pair, name: 'nlm_minus' });

const average = defineKernel({
  ...stage,
  name: 'nlm_average',
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { luma: uniform.float, chroma: uniform.float },
  tuned: true,
});

const join = defineKernel({
  ...stage,
  name: 'nlm_join',
  inputs: { color: 'float3', clean: 'float3' },
  uniforms: { grain: uniform.float },
});

type Amounts = Readonly<Record<'luma' | 'chroma', number>>;

const COLOR = { channels: 3 } as const;

/** Cleans the next octave first, and takes the blotches that it found out of this one. */
function cleaned(level: Value, cell: number, amounts: Amounts): Value {
  let noisy = unweighted(level);
  if (2 * cell <= LARGEST_CELL) {
    const coarse = halve(level);
    const first = cleaned(coarse, 2 * cell, amounts);
    const change = minus({ first, second: unweighted(coarse) }, {});
    noisy = plus({ first: noisy, second: enlarge(change, 1, level.extent) }, {}, COLOR);
  }
  const strictness = (amount: number, { tolerance, falloff }: typeof LUMA): number =>
    Math.max(((amount / 100) * tolerance) / cell ** falloff, 1e-5) ** -2;
  return average(
    { image: around(noisy, REACH) },
    { luma: strictness(amounts.luma, LUMA), chroma: strictness(amounts.chroma, CHROMA) },
    COLOR,
  );
}

export function nonLocalMeans(image: Picture, amounts: Amounts, grain: number): Picture {
  return mapPicture(image, 'encoded', (color) => {
    const level = weightedByAlpha(split({ color }, {}));
    return join({ color, clean: cleaned(level, 1 / scaleOf(image), amounts) }, { grain });
  });
}
