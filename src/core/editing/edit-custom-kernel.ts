// Changes to a kernel's graph. Those that a user can get wrong are then put to `readKernel`.

import { OUTPUT } from './edit-wires.ts';
import { clamp, type Point } from '../geometry.ts';
import { sourceAt } from '../custom-kernel/check.ts';
import { endOf, type KernelGraph, type MathNode, type Source } from '../custom-kernel/graph.ts';
import { freeName } from '../free-name.ts';
import { OPERATIONS } from '../custom-kernel/operations/index.ts';
import { readKernel } from '../custom-kernel/stored.ts';

/** A node's socket, or the result where `to` is `OUTPUT`. */
export interface Inlet {
  readonly to: string;
  readonly socket: string;
}

export const RESULT: Inlet = { to: OUTPUT, socket: 'result' };

function updated(
  graph: KernelGraph,
  id: string,
  update: (node: MathNode) => MathNode,
): KernelGraph {
  return { ...graph, nodes: graph.nodes.map((node) => (node.id === id ? update(node) : node)) };
}

/** Wires an inlet, types a number into it, or with no source puts it back to its default. */
export function withSource(
  graph: KernelGraph,
  { to, socket }: Inlet,
  source?: Source,
): KernelGraph {
  if (to === OUTPUT) {
    const { output: _output, ...rest } = graph;
    return source === undefined ? rest : { ...rest, output: source };
  }
  return updated(graph, to, ({ inputs: { [socket]: _source, ...others } = {}, ...node }) => {
    const inputs = source === undefined ? others : { ...others, [socket]: source };
    return node.type === 'slider' ? withDefaultInRange({ ...node, inputs }) : { ...node, inputs };
  });
}

function withDefaultInRange(slider: MathNode): MathNode {
  const sockets = OPERATIONS.get('slider')?.inputs ?? [];
  const [initial, min, max] = sockets.map((socket) => sourceAt(slider, socket));
  if (typeof initial !== 'number' || typeof min !== 'number' || typeof max !== 'number')
    return slider;
  return { ...slider, inputs: { default: clamp(initial, min, max), min, max } };
}

/** Every wire, as where it starts and where it ends. */
export function wiresIn({ nodes, output }: KernelGraph): (Inlet & { readonly source: string })[] {
  const all = [
    ...nodes.flatMap(({ id, inputs = {} }) =>
      Object.entries(inputs).map(([socket, source]) => ({ to: id, socket, source })),
    ),
    { ...RESULT, source: output },
  ];
  return all.flatMap(({ source, ...inlet }) =>
    typeof source === 'string' ? { ...inlet, source } : [],
  );
}

/** Adds it last, with an id of its own, and a name of its own if it is a slider. */
export function withNewNode(graph: KernelGraph, template: Omit<MathNode, 'id'>): KernelGraph {
  const { name: wanted, ...node } = template;
  const id = freeName(node.type, new Set(graph.nodes.map((each) => each.id)), '');
  const names = new Set(graph.nodes.map(({ name }) => name));
  const named = node.type === 'slider' && { name: freeName(wanted ?? 'amount', names, '') };
  return { ...graph, nodes: [...graph.nodes, { id, ...node, ...named }] };
}

/** Whatever read the node reads its first wired input instead, where that fits. */
export function withoutNode(graph: KernelGraph, id: string): KernelGraph {
  const wires = wiresIn(graph);
  const passed = wires.find(({ to }) => to === id)?.source;
  const readers = wires.filter(({ source }) => endOf(source).id === id);
  const rest = { ...graph, nodes: graph.nodes.filter((node) => node.id !== id) };
  const cut = readers.reduce<KernelGraph>((each, inlet) => withSource(each, inlet), rest);
  return readers.reduce((each, wire) => {
    const healed = withSource(each, wire, passed);
    return wire.source !== id || readKernel(healed) instanceof Error ? each : healed;
  }, cut);
}

/** A blank name leaves it unnamed. */
export function withName(graph: KernelGraph, id: string, name: string): KernelGraph {
  return updated(graph, id, ({ name: _name, ...node }) => (name ? { ...node, name } : node));
}

export function withPlaces(graph: KernelGraph, places: ReadonlyMap<string, Point>): KernelGraph {
  return {
    ...graph,
    nodes: graph.nodes.map((node) => ({ ...node, position: places.get(node.id) ?? node.position })),
    outputPosition: places.get(OUTPUT) ?? graph.outputPosition,
  };
}
