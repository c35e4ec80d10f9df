// The modes that need only a running result.

import { defineKernel } from '../../kernels/kernel.ts';
import type { Value } from '../../kernels/value.ts';
import { flatOver, withAlpha } from '../codes.ts';
import type { LaidFrame, Mode, Series } from '../series.ts';

const common = { shader: 'stack/stack-fold.metal', uniforms: {} } as const;

const add = defineKernel({
  ...common,
  name: 'stack_sum',
  inputs: { color: 'float3', coverage: 'float', sum: 'float4' },
  returns: 'float4',
});

const divide = defineKernel({
  ...common,
  name: 'stack_mean',
  inputs: { sum: 'float4' },
  returns: 'float3',
});

const extreme = {
  ...common,
  inputs: { color: 'float3', coverage: 'float', soFar: 'float3' },
  returns: 'float3',
} as const;

/** Beyond any light that a source gives. */
const BEYOND = 1e10;

async function fold(
  series: Series,
  step: (frame: LaidFrame, soFar: Value | undefined) => Value,
): Promise<Value> {
  let soFar: Value | undefined;
  for await (const frame of series.frames()) {
    const next = await series.hold(step(frame, soFar));
    if (soFar) series.release(soFar);
    soFar = next;
  }
  return soFar!;
}

export const mean: Mode = {
  sweeps: 1,
  async merge(series) {
    const total = await fold(series, ({ color, coverage }, sum) =>
      add(
        { color, coverage, sum: sum ?? withAlpha(flatOver(color, 0), flatOver(color, 0)) },
        {},
        { channels: 4 },
      ),
    );
    return { image: divide({ sum: total }, {}, { channels: 3 }) };
  },
};

function extremeMode(name: string, start: number): Mode {
  const pick = defineKernel({ ...extreme, name });
  return {
    sweeps: 1,
    merge: async (series) => ({
      image: await fold(series, ({ color, coverage }, soFar = flatOver(color, start)) =>
        pick({ color, coverage, soFar }, {}),
      ),
    }),
  };
}

export const max = extremeMode('stack_max', -BEYOND);
export const min = extremeMode('stack_min', BEYOND);
