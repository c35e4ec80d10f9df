// The one gate between what a user wrote and what a back end runs.

import {
  endOf,
  KernelMistake,
  MAX_KERNEL_NODES,
  MAX_NUMBER,
  MAX_SLIDERS,
  partIndexOf,
  type KernelGraph,
  type MathNode,
  type Source,
} from './graph.ts';
import { whyNotName } from './names.ts';
import { HELD, type MathSocket, type Operation, type Width } from './operation.ts';
import { OPERATIONS } from './operations/index.ts';

/** A number, or all or one part of an earlier node's result. */
export type Term = number | { readonly node: CheckedNode; readonly part?: number };

export interface CheckedNode {
  readonly id: string;
  readonly type: string;
  readonly name: string | undefined;
  readonly operation: Operation;
  /** One for each socket, with the width that it is repeated to. */
  readonly args: readonly { readonly term: Term; readonly width: Width }[];
  readonly width: Width;
  /** No number of its result is larger. */
  readonly bound: number;
  /** Whether the result has to be clamped for that to be true. */
  readonly held: boolean;
}

export interface KernelSlider {
  /** That of its node. */
  readonly id: string;
  readonly name: string;
  readonly default: number;
  readonly range: readonly [min: number, max: number];
}

export interface CheckedKernel {
  /** Each after those that it reads. */
  readonly nodes: readonly CheckedNode[];
  /** Those that the output is made from. */
  readonly used: readonly CheckedNode[];
  readonly output: Term | undefined;
  /** A warp gives a position, and a blend reads the second picture. */
  readonly kind: 'color' | 'blend' | 'warp';
  readonly sliders: readonly KernelSlider[];
}

/**
 * The largest argument that every operation can take: four products of two such numbers add up to
 * less than the largest float. A result that might pass it is clamped, so none is ever infinite.
 */
const SAFE = 4e18;

export const NOUNS = {
  1: 'a number',
  2: 'a point',
  3: 'a colour',
  4: 'a colour with alpha',
} as const;

export function widthOf(term: Term): Width {
  return typeof term === 'number' || term.part !== undefined ? 1 : term.node.width;
}

/** The nodes that a node reads, once for each wire. */
export function nodesReadBy({ args }: CheckedNode): CheckedNode[] {
  return args.flatMap(({ term }) => (typeof term === 'number' ? [] : term.node));
}

/** Throws a `KernelMistake` unless the graph is a sound kernel. */
export function checkGraph(graph: KernelGraph): CheckedKernel {
  if (graph.nodes.length > MAX_KERNEL_NODES) {
    const message = `A kernel holds at most ${MAX_KERNEL_NODES} nodes`;
    throw new KernelMistake(message, graph.nodes[MAX_KERNEL_NODES]?.id);
  }
  checkNames(graph.nodes);
  const checker = new Checker(graph);
  for (const node of graph.nodes) checker.check(node);
  const output = graph.output === undefined ? undefined : checker.termOf(graph.output);
  const nodes = checker.inOrder();

  const needed = new Set(typeof output === 'object' ? [output.node] : []);
  for (const node of nodes.toReversed()) {
    if (needed.has(node)) for (const read of nodesReadBy(node)) needed.add(read);
  }
  const used = nodes.filter((node) => needed.has(node));
  const isWarp = output !== undefined && widthOf(output) === 2;
  const kind = isWarp ? 'warp' : readsSecond(used) ? 'blend' : 'color';
  return { nodes, used, output, kind, sliders: slidersOf(graph) };
}

export function readsSecond(nodes: readonly CheckedNode[]): boolean {
  return nodes.some(({ type }) => type === 'second' || type === 'secondAlpha');
}

function checkNames(nodes: readonly MathNode[]): void {
  nodes.forEach(({ id, type, name }, index) => {
    const earlier = nodes.slice(0, index);
    if (earlier.some((other) => other.id === id)) {
      throw new KernelMistake(`Two nodes have the id “${id}”`, id);
    }
    if (name === undefined && type === 'slider') {
      throw new KernelMistake('A slider needs a name, as in amount = slider(0.5, 0, 1)', id);
    }
    if (name === undefined) return;
    const isTaken = earlier.some((other) => other.name === name);
    const reason = isTaken ? `The name “${name}” is taken` : whyNotName(name);
    if (reason) throw new KernelMistake(reason, id);
  });
}

function slidersOf({ nodes }: KernelGraph): KernelSlider[] {
  const sockets = OPERATIONS.get('slider')?.inputs ?? [];
  const sliders = nodes.filter(({ type }) => type === 'slider');
  return sliders.map((node, index) => {
    const { id, name = '' } = node;
    const [initial = 0, min = 0, max = 0] = sockets.map((each) => Number(sourceAt(node, each)));
    if (index >= MAX_SLIDERS) {
      throw new KernelMistake(`A kernel has at most ${MAX_SLIDERS} sliders`, id);
    }
    if (min >= max) throw new KernelMistake('A slider’s max must be above its min', id, 'max');
    if (initial < min || initial > max) {
      throw new KernelMistake(`This slider’s default must be from ${min} to ${max}`, id, 'default');
    }
    return { id, name, default: initial, range: [min, max] };
  });
}

export function sourceAt({ inputs }: MathNode, socket: MathSocket): Source {
  return inputs?.[socket.name] ?? socket.default;
}

class Checker {
  readonly #stored: ReadonlyMap<string, MathNode>;
  readonly #checked = new Map<string, CheckedNode>();
  readonly #begun = new Set<string>();

  constructor({ nodes }: KernelGraph) {
    this.#stored = new Map(nodes.map((node) => [node.id, node]));
  }

  inOrder(): CheckedNode[] {
    return [...this.#checked.values()];
  }

  check(node: MathNode): CheckedNode {
    const known = this.#checked.get(node.id);
    if (known) return known;
    if (this.#begun.has(node.id)) throw new KernelMistake('A kernel cannot have a loop', node.id);
    this.#begun.add(node.id);
    const checked = this.#checkAnew(node);
    this.#checked.set(node.id, checked);
    return checked;
  }

  termOf(source: Source, reader?: string, socket?: string): Term {
    const mistake = (message: string): Error => new KernelMistake(message, reader, socket);
    if (typeof source === 'number') {
      if (Math.abs(source) <= MAX_NUMBER) return source;
      throw mistake('A number must be within a billion of zero');
    }
    const { id, part: letter } = endOf(source);
    const stored = this.#stored.get(id);
    if (!stored) throw mistake(`There is no node “${id}”`);
    const node = this.check(stored);
    if (letter === undefined) return { node };
    const part = partIndexOf(letter);
    // Every part of a number is that number, so cutting a wire never spoils those after it.
    if (part >= 0 && node.width === 1) return { node };
    if (part >= 0 && part < node.width) return { node, part };
    throw mistake(`There is no part “${letter}” in ${NOUNS[node.width]}`);
  }

  #checkAnew(node: MathNode): CheckedNode {
    const { id, type, name } = node;
    const operation = OPERATIONS.get(type);
    if (!operation) throw new KernelMistake(`There is no operation “${type}”`, id);
    const { title, inputs } = operation;
    const stray = Object.keys(node.inputs ?? {}).find((key) =>
      inputs.every((socket) => socket.name !== key),
    );
    if (stray !== undefined) throw new KernelMistake(`${title} has no input “${stray}”`, id);

    const wired = inputs.map((socket) => ({
      socket,
      term: this.termOf(sourceAt(node, socket), id, socket.name),
    }));
    const free = wired.filter(({ socket }) => socket.width === 'any');
    const shared = free.map(({ term }) => widthOf(term)).find((width) => width > 1) ?? 1;
    const args = wired.map(({ socket, term }) => {
      const width = socket.width === 'any' ? shared : socket.width;
      const reason = whyNotFit(title, socket, term, width);
      if (reason) throw new KernelMistake(reason, id, socket.name);
      return { term, width };
    });

    const [a = 0, b = 0, c = 0] = args.map(({ term }) =>
      typeof term === 'number' ? Math.abs(term) : term.node.bound,
    );
    const reach = operation.bound(a, b, c);
    const held = reach > SAFE;
    const width = operation.width ?? shared;
    return { id, type, name, operation, args, width, held, bound: held ? HELD : reach };
  }
}

function whyNotFit(
  title: string,
  socket: MathSocket,
  term: Term,
  width: Width,
): string | undefined {
  if (socket.fixed && typeof term !== 'number') {
    return `${title}’s ${socket.name} must be a plain number`;
  }
  const given = widthOf(term);
  if (given === 1 || given === width) return undefined;
  return socket.width === 'any'
    ? `${title} cannot combine ${NOUNS[width]} with ${NOUNS[given]}`
    : `${title} needs ${NOUNS[width]} here, not ${NOUNS[given]}`;
}
