import { longEdgeOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { applyCurves, applyLut, type ChannelCurves } from '../../operations/lookup.ts';
import { encoded } from '../../operations/picture.ts';
import { enlarge, shrink } from '../../operations/pyramid.ts';
import type { Series } from '../series.ts';
import type { Bracket } from './bracket.ts';
import { CLIPPED, type ToneLink } from './tone-link.ts';

const common = { shader: 'stack/deghost.metal', uniforms: {} } as const;

const clip = defineKernel({
  ...common,
  name: 'ghost_clip',
  inputs: { color: 'float3' },
  returns: 'float3',
});

const compare = defineKernel({
  ...common,
  name: 'ghost_difference',
  inputs: { own: 'float3', expected: 'float3', neighbour: 'float3', coverage: 'float' },
  uniforms: { darker: uniform.flag },
  returns: 'float',
});

const detect = defineKernel({
  ...common,
  name: 'ghost_detect',
  inputs: { difference: 'float' },
  returns: 'float',
});

const replace = defineKernel({
  ...common,
  name: 'ghost_replace',
  inputs: {
    own: 'float3',
    neighbour: 'float3',
    expected: 'float3',
    nearGhost: 'float',
    coverage: 'float',
  },
  uniforms: { leastClipped: uniform.float },
  returns: 'float3',
});

/** Ghosts are looked for on an octave about this long, where noise has averaged out. */
const SEARCH_EDGE = 700;
/** In pixels of that octave: how far round a ghost its replacement fades out. */
const FEATHER = 3.5;

export interface SteadyFrame {
  readonly index: number;
  /** Encoded, and held until the next frame is asked for. */
  readonly color: Value;
}

/**
 * The frames of a bracket, all showing the leading frame's moment. Working outwards from that,
 * whatever a frame shows otherwise than its neighbour in exposure, or does not reach, is replaced by
 * that neighbour in the frame's own tones. Leaving it out instead would leave a patch of the wrong brightness.
 */
export async function* steadyFrames(series: Series, bracket: Bracket): AsyncIterable<SteadyFrame> {
  const { order, leader } = bracket;
  const middle = order.indexOf(leader);
  const chains = [order.slice(middle), order.slice(0, middle + 1).reverse()];
  const indices = chains.filter((chain) => chain.length > 1).flat();

  let last: SteadyFrame | undefined;
  for await (const { index, color, coverage } of series.frames(indices)) {
    let steady = await series.hold(encoded({ size: series.grid, form: 'linear', value: color }));
    if (last && index !== leader) {
      const [own, covered] = [steady, await series.hold(coverage)];
      const link = bracket.link(last.index, index);
      steady = await series.hold(withoutGhosts(own, covered, last.color, link));
      series.release(own, covered);
    }
    const isRepeat = last && index === leader;
    if (last) series.release(last.color);
    last = { index, color: steady };
    if (!isRepeat) yield last;
  }
  if (last) series.release(last.color);
}

function withoutGhosts(own: Value, coverage: Value, neighbour: Value, link: ToneLink): Value {
  const { extent } = own;
  const through = (value: Value, curves: ChannelCurves): Value =>
    applyCurves({ size: extent, form: 'encoded', value }, curves).value;
  const [leastClipped] = link.curve(CLIPPED);
  const difference = compare(
    {
      own: through(clip({ color: own }, {}), link.shared[1]),
      expected: through(clip({ color: neighbour }, {}), link.shared[0]),
      neighbour,
      coverage,
    },
    { darker: leastClipped < CLIPPED },
  );
  const octave = Math.max(1, Math.round(Math.log2(longEdgeOf(extent) / SEARCH_EDGE)));
  const ghosts = detect({ difference: shrink(difference, octave) }, {});
  const nearGhost = enlarge(gaussian(ghosts, FEATHER), octave, extent);
  const toned = { size: extent, form: 'encoded', value: through(neighbour, link.curve) } as const;
  const expected = applyLut(toned, link.tint).value;
  return replace({ own, neighbour, expected, nearGhost, coverage }, { leastClipped });
}
