import type { Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import type { Value } from '../../kernels/value.ts';
import { enlarge, halve } from '../../operations/pyramid.ts';
import type { Workspace } from '../series.ts';
import { WeightedMean } from './weighted-mean.ts';

const shift = defineKernel({
  name: 'blend_shift',
  shader: 'stack/pyramid-blend.metal',
  inputs: { color: 'float3', coarser: 'float3' },
  uniforms: { sign: uniform.float },
  returns: 'float3',
});

/** A level less the next one: the detail that halving it lost. */
export function detailOf(color: Value, halved: Value): Value {
  return shift({ color, coarser: enlarge(halved, 1, color.extent) }, { sign: -1 });
}

/** How often a grid can be halved before its shorter side is under `side` pixels. */
export function halvingsOf({ width, height }: Size, side: number): number {
  return Math.max(0, Math.floor(Math.log2(Math.min(width, height) / side)));
}

/**
 * Blends pictures in a Laplacian pyramid (Burt and Adelson, 1983), where each size of detail changes
 * hands over a distance of its own size, so that no seam shows. Weights are normalised level by
 * level at the end, which lets the pictures come one at a time.
 */
export class PyramidBlend {
  readonly #workspace: Workspace;
  /** Finest first. The last holds colours, and the others detail. */
  readonly #levels: readonly WeightedMean[];

  constructor(workspace: Workspace, halvings: number, power?: number) {
    this.#workspace = workspace;
    this.#levels = Array.from({ length: halvings + 1 }, () => new WeightedMean(workspace, power));
  }

  /** Both values are read twice, so they should be held. */
  async add(color: Value, weight: Value, level: number = 0): Promise<void> {
    const mean = this.#levels[level]!;
    if (level === this.#levels.length - 1) return mean.add(color, weight);
    const halvedColor = await this.#workspace.hold(halve(color));
    const halvedWeight = await this.#workspace.hold(halve(weight));
    await mean.add(detailOf(color, halvedColor), weight);
    await this.add(halvedColor, halvedWeight, level + 1);
    this.#workspace.release(halvedColor, halvedWeight);
  }

  get value(): Value {
    return this.#levels
      .map(({ value }) => value)
      .reduceRight((coarser, color) =>
        shift({ color, coarser: enlarge(coarser, 1, color.extent) }, { sign: 1 }),
      );
  }
}
