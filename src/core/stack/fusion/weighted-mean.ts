import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import type { Workspace } from '../series.ts';

const shader = 'stack/weighted-mean.metal';

const weigh = defineKernel({
  name: 'weighted_term',
  shader,
  inputs: { color: 'float3', weight: 'float' },
  uniforms: { power: uniform.float },
  returns: 'float4',
});

const add = defineKernel({
  name: 'weighted_add',
  shader,
  inputs: { sums: 'float4', term: 'float4' },
  returns: 'float4',
});

const divide = defineKernel({
  name: 'weighted_mean',
  shader,
  inputs: { sums: 'float4' },
  returns: 'float3',
});

/** The mean of colours that come one at a time, each pixel with a weight of its own. */
export class WeightedMean {
  readonly #workspace: Workspace;
  readonly #power: number;
  #sums: Value | undefined;

  /** Weights are raised to `power`: the higher it is, the more the heaviest colour has its way. */
  constructor(workspace: Workspace, power: number = 1) {
    this.#workspace = workspace;
    this.#power = power;
  }

  async add(color: Value, weight: Value): Promise<void> {
    const sums = this.#sums;
    const term = weigh({ color, weight }, { power: this.#power }, { channels: 4 });
    this.#sums = await (sums
      ? this.#workspace.replace(sums, add({ sums, term }, {}))
      : this.#workspace.hold(term));
  }

  get value(): Value {
    if (!this.#sums) throw new Error('A mean of nothing was asked for.');
    return divide({ sums: this.#sums }, {}, { channels: 3 });
  }
}
