// The modes that need every frame's value at a pixel at once.

import { boundsOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { MAX_SIDE } from '../../kernels/layout.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Band, Mode, Series } from '../series.ts';
import { MAX_FRAMES } from '../settings.ts';

function rankMode(name: string): Mode {
  const reduce = defineKernel({
    name,
    shader: 'stack/stack-rank.metal',
    inputs: { pixel: 'pixel', frames: 'Pixels' },
    uniforms: {
      top: uniform.integer(0, MAX_SIDE),
      rows: uniform.integer(1, 2 ** 20),
      count: uniform.integer(1, MAX_FRAMES),
    },
    returns: 'float3',
    tuned: true,
  });

  async function* bandsOf(series: Series): AsyncGenerator<Band> {
    const { count, grid } = series;
    for await (const { region, frames } of series.bands()) {
      const uniforms = { top: region.y, rows: region.height, count };
      yield { region, value: reduce({ frames }, uniforms, { extent: boundsOf(grid) }) };
    }
  }
  return { sweeps: 1.25, merge: async (series) => ({ image: bandsOf(series) }) };
}

export const median = rankMode('stack_median');

/** The mean of what lies within three standard deviations of the median, reckoned robustly. */
export const sigma = rankMode('stack_sigma');
