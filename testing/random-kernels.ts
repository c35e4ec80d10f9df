import { checkGraph } from '../src/core/custom-kernel/check.ts';
import {
  VECTOR_PARTS,
  type KernelGraph,
  type MathNode,
  type Source,
} from '../src/core/custom-kernel/graph.ts';
import type { Width } from '../src/core/custom-kernel/operation.ts';
import { OPERATIONS } from '../src/core/custom-kernel/operations/index.ts';
import { seededRandom } from './raster.ts';

const TYPES = [...OPERATIONS.keys()];
const STEPS = 12;

/**
 * A sound graph, wired at random, in which every node counts towards the result. Consecutive seeds
 * take the operations in turn, so a few of them hold every one. Numbers are picked from `numbers`.
 */
export function randomKernel(seed: number, numbers: readonly number[]): KernelGraph {
  const random = seededRandom(seed);
  const any = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]!;
  const nodes: MathNode[] = [];
  const widths = new Map<string, Width>();

  function add(type: string, inputs: MathNode['inputs'] = {}): string {
    const id = `n${nodes.length}`;
    nodes.push({ id, type, inputs, ...((type === 'slider' || random() < 0.1) && { name: id }) });
    return id;
  }

  function sourceOf(width: Width): Source {
    const fitting = [...widths].filter(([, each]) => each === width);
    if (width > 1 && fitting.length > 0 && random() < 0.8) return any(fitting)[0];
    if (random() < 0.2) return any(numbers);
    const [id, whole] = any([...widths]);
    return `${id}.${any(VECTOR_PARTS.slice(0, whole))}`;
  }

  const chosen = Array.from(
    { length: STEPS },
    (_, step) => TYPES[(seed * STEPS + step * 7) % TYPES.length]!,
  );
  for (const type of ['color', 'uv', ...chosen]) {
    const shared = any([1, 2, 3, 4] as const);
    const inputs = OPERATIONS.get(type)!.inputs.flatMap(({ name, width, fixed }) =>
      fixed ? [] : [[name, sourceOf(width === 'any' ? shared : width)] as const],
    );
    const id = add(type, Object.fromEntries(inputs));
    widths.set(id, checkGraph({ nodes }).nodes.at(-1)!.width);
  }

  // Each result is squashed into a small range, and added to one of the channels.
  const sums: Source[] = [0, 0, 0];
  [...widths.keys()].forEach((id, index) => {
    const total = add('dot', { a: add('atan', { x: id }), b: 0.05 });
    sums[index % 3] = add('add', { a: sums[index % 3]!, b: total });
  });
  const [red = 0, green = 0, blue = 0] = sums;
  const color = add('rgb', { red, green, blue });
  const moved = (): string => add('vec2', { x: red, y: add('add', { a: green, b: blue }) });
  const outputs = [
    () => color,
    () => add('withAlpha', { color, alpha: add('add', { a: red, b: 0.5 }) }),
    () => add('multiply', { a: moved(), b: add('size') }),
  ];
  return { nodes, output: outputs[seed % outputs.length]!() };
}
