// How frames and results are kept between passes. See shaders/lib/stacking.metal.

import { IDENTITY } from '../color/matrix.ts';
import { defineKernel } from '../kernels/kernel.ts';
import type { Value } from '../kernels/value.ts';
import { flatMask } from '../operations/fill.ts';
import type { SourceColor } from '../pixels.ts';

/** 16 holds all that an 8-bit file can, in any gamut, at half the size of floats. */
export type KeptDepth = 16 | 32;

const common = { shader: 'stack/stack-codes.metal', uniforms: {} } as const;
const covered = { inputs: { color: 'float3', coverage: 'float' }, returns: 'float3' } as const;

const KEEP = {
  16: defineKernel({ ...common, ...covered, name: 'stack_codes' }),
  32: defineKernel({ ...common, ...covered, name: 'stack_floats' }),
};

const copy = defineKernel({
  ...common,
  name: 'stack_copy',
  inputs: { value: 'float4' },
  returns: 'float4',
});

const join = defineKernel({
  ...common,
  name: 'stack_with_alpha',
  inputs: { color: 'float3', alpha: 'float' },
  returns: 'float4',
});

/** One number everywhere on a value's grid. */
export function flatOver({ extent }: Value, number: number): Value {
  return flatMask(extent, 1, number).value;
}

export function withChannels(value: Value, channels: Value['channels']): Value {
  return copy({ value }, {}, { channels });
}

export function withAlpha(color: Value, alpha: Value): Value {
  return join({ color, alpha }, {}, { channels: 4 });
}

/** The samples to store for a colour, marked as absent where the coverage is 0. */
export function kept(color: Value, depth: KeptDepth, coverage = flatOver(color, 1)): Value {
  return KEEP[depth]({ color, coverage }, {});
}

const CODES_PER_ROOT = 16384;
let curves: Float32Array | undefined;

/** What makes a source of the samples that `kept` gave. */
export function keptColor(depth: KeptDepth): SourceColor {
  if (depth === 32) return { toWorking: IDENTITY };
  curves ??= Float32Array.from({ length: 2 ** 16 }, (_, code) => {
    const root = code / CODES_PER_ROOT - 1;
    return root * Math.abs(root);
  });
  return { curves, toWorking: IDENTITY };
}
