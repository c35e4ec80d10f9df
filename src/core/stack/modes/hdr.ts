import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { surveyBracket, type Bracket } from '../fusion/bracket.ts';
import { steadyFrames } from '../fusion/deghost.ts';
import { WeightedMean } from '../fusion/weighted-mean.ts';
import type { Mode } from '../series.ts';

const shader = 'stack/hdr.metal';

const radianceOf = defineKernel({
  name: 'hdr_radiance',
  shader,
  inputs: { color: 'float3' },
  uniforms: { exposure: uniform.float },
  returns: 'float3',
});

const trustIn = defineKernel({
  name: 'hdr_trust',
  shader,
  inputs: { color: 'float3' },
  uniforms: { exposure: uniform.float, darkest: uniform.flag },
  returns: 'float',
});

/** The stops assumed between two frames that share no well-exposed tone, and say nothing. */
const UNKNOWN_STEP = 4;

/** A radiance merge (Debevec and Malik, 1997), as bright as the middle exposure but never clipped. */
export const hdr: Mode = {
  sweeps: 2,
  unbounded: true,
  async merge(series) {
    const bracket = await surveyBracket(series);
    const stops = stopsOf(bracket, await series.exposures());
    const mean = new WeightedMean(series);
    for await (const { index, color } of steadyFrames(series, bracket)) {
      const rank = bracket.order.indexOf(index);
      const exposure = 2 ** stops[rank]!;
      const trust = trustIn({ color }, { exposure, darkest: rank === 0 });
      await mean.add(radianceOf({ color }, { exposure }), trust);
    }
    return { image: mean.value };
  },
};

/** From the middle exposure, darkest first. */
function stopsOf({ order, gain }: Bracket, stated: readonly (number | undefined)[]): number[] {
  const stops = [0];
  for (const [rank, index] of order.slice(1).entries()) {
    const darker = order[rank]!;
    const [from, to] = [stated[darker], stated[index]];
    const seen = gain(darker, index);
    const step = stepOf(from && to && Math.log2(to / from), seen && Math.log2(seen));
    stops.push(stops[rank]! + step);
  }
  const middle = (stops[(stops.length - 1) >> 1]! + stops[stops.length >> 1]!) / 2;
  return stops.map((stop) => stop - middle);
}

/** The files are believed unless the pictures plainly say otherwise, as after an edit or a flash. */
function stepOf(stated: number | undefined, seen: number | undefined): number {
  if (stated === undefined || seen === undefined) return stated ?? seen ?? UNKNOWN_STEP;
  // A camera's contrast curve makes a step look larger or smaller than it was.
  return Math.abs(seen - stated) < 0.5 + Math.abs(stated) / 2 ? stated : seen;
}
