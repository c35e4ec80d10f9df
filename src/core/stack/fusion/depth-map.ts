import { boundsOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { enlarge, halve, shrink } from '../../operations/pyramid.ts';
import type { Series } from '../series.ts';
import { halvingsOf } from './pyramid-blend.ts';

const shader = 'stack/depth-map.metal';

const vote = defineKernel({
  name: 'depth_vote',
  shader,
  inputs: { sharpness: 'float' },
  uniforms: { depth: uniform.float },
  returns: 'float4',
});

const tally = defineKernel({
  name: 'depth_tally',
  shader,
  inputs: { votes: 'float4', vote: 'float4' },
  returns: 'float4',
});

const decide = defineKernel({
  name: 'depth_decide',
  shader,
  inputs: { votes: 'float4' },
  returns: 'float2',
});

const fillIn = defineKernel({
  name: 'depth_fill_in',
  shader,
  inputs: { known: 'float2', around: 'float' },
  returns: 'float',
});

const guess = defineKernel({
  name: 'depth_guess',
  shader,
  inputs: { known: 'float2' },
  returns: 'float',
});

/** Depth is found at a quarter of the size: it takes that many pixels to see a blur. */
const OCTAVE = 2;
/** Sigma, in pixels of that octave. It lets an edge outvote its own glow in the other frames. */
const WINDOW = 2;

/** Where in a focus sweep each place is sharpest. */
export class DepthMap {
  readonly #series: Series;
  #votes: Value | undefined;

  constructor(series: Series) {
    this.#series = series;
  }

  async add(depth: number, sharpness: Value): Promise<void> {
    const votes = this.#votes;
    const own = vote(
      { sharpness: gaussian(shrink(sharpness, OCTAVE), WINDOW) },
      { depth },
      { channels: 4 },
    );
    this.#votes = await (votes
      ? this.#series.replace(votes, tally({ votes, vote: own }, {}))
      : this.#series.hold(own));
  }

  get value(): Value {
    if (!this.#votes) throw new Error('The depth of no frames was asked for.');
    const known = decide({ votes: this.#votes }, {});
    const filled = filledIn(known, halvingsOf(known.extent, 2));
    return enlarge(filled, OCTAVE, boundsOf(this.#series.grid));
  }
}

/** What is plain in every frame takes the depth of what is round it (Gortler and others, 1996). */
function filledIn(known: Value, halvings: number): Value {
  if (halvings === 0) return guess({ known }, {});
  const around = enlarge(filledIn(halve(known), halvings - 1), 1, known.extent);
  return fillIn({ known, around }, {});
}
