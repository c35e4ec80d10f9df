import { BLOCK } from '../kernels/kernel.ts';
import { layoutWords } from '../kernels/layout.ts';
import type { Pass } from '../plan/pass.ts';

/** The `[[buffer(n)]]` indices of every entry point. Inputs follow one another from the first. */
export const BINDINGS = { uniforms: 0, target: 1, firstInput: 2 } as const;

type Pair = readonly [across: number, down: number];

/** All that the host sets to run a pass, apart from its pipeline. */
export interface Dispatch<Memory> {
  /** The bytes of the entry point's `Uniforms` struct, as words. */
  readonly uniforms: Int32Array;
  readonly uniformsIndex: number;
  readonly buffers: readonly { readonly index: number; readonly memory: Memory }[];
  readonly threadgroups: Pair;
  readonly threadsPerThreadgroup: Pair;
}

// A row of 32 threads reads one run of a plane. The addon halves a group that a pipeline cannot hold.
const PIXEL_GROUP: Pair = [32, 4];
const LINE_GROUP: Pair = [32, 1];

export function dispatchOf<Memory>(
  pass: Pass,
  inputs: readonly Memory[],
  target: Memory,
): Dispatch<Memory> {
  const [threads, group] = gridOf(pass);
  return {
    uniforms: Int32Array.from([
      ...[pass.target, ...pass.inputs].flatMap(({ layout }) => layoutWords(layout)),
      ...pass.steps.flatMap(({ uniforms }) => Array.from(uniforms)),
    ]),
    uniformsIndex: BINDINGS.uniforms,
    buffers: [
      { index: BINDINGS.target, memory: target },
      ...inputs.map((memory, index) => ({ index: BINDINGS.firstInput + index, memory })),
    ],
    threadgroups: [Math.ceil(threads[0] / group[0]), Math.ceil(threads[1] / group[1])],
    threadsPerThreadgroup: group,
  };
}

function gridOf({ steps, target }: Pass): [threads: Pair, group: Pair] {
  const { width, height } = target.layout.rect;
  const returns = steps.at(-1)?.kernel.returns;
  if (returns === 'rows') return [[height, 1], LINE_GROUP];
  if (returns === 'columns') return [[width, 1], LINE_GROUP];
  if (returns === 'blocks') {
    return [[Math.ceil(width / BLOCK) + 1, Math.ceil(height / BLOCK) + 1], LINE_GROUP];
  }
  return [[width, height], PIXEL_GROUP];
}
