// The modes that need only a running result.

import { defineKernel } from '../../kernels/kernel.ts';
import type { Value } from '../../kernels/value.ts';
import { flatOver } from '../codes.ts';
import { WeightedMean } from '../fusion/weighted-mean.ts';
import type { Mode } from '../series.ts';

/** Beyond any light that a source gives. */
const BEYOND = 1e10;

export const mean: Mode = {
  sweeps: 1,
  async merge(series) {
    const total = new WeightedMean(series);
    for await (const { color, coverage } of series.frames()) await total.add(color, coverage);
    return { image: total.value };
  },
};

function extremeMode(name: string, start: number): Mode {
  const pick = defineKernel({
    name,
    shader: 'stack/stack-fold.metal',
    inputs: { color: 'float3', coverage: 'float', soFar: 'float3' },
    returns: 'float3',
  });
  return {
    sweeps: 1,
    async merge(series) {
      let held: Value | undefined;
      for await (const { color, coverage } of series.frames()) {
        const soFar = held ?? flatOver(color, start);
        held = await series.replace(soFar, pick({ color, coverage, soFar }, {}));
      }
      return { image: held! };
    },
  };
}

export const max = extremeMode('stack_max', -BEYOND);
export const min = extremeMode('stack_min', BEYOND);
