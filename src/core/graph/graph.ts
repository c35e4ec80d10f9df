import { findFilter } from '../filters/catalogue.ts';
import { valuesOf } from '../filters/values.ts';
import { outletOf } from './reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** What people call a node: their own label, or else its filter's title. */
export function labelOf(node: GraphNode): string {
  return node.label || (findFilter(node.type)?.title ?? node.type);
}

export function nodesById(document: TintypeDocument): Map<string, GraphNode> {
  return new Map(document.nodes.map((node) => [node.id, node]));
}

/** What a node's sockets are wired to, as written: `"id"` or `"id.socket"`. */
export function referencesOf(node: GraphNode): string[] {
  return Object.values(node.inputs ?? {}).flat();
}

/** The ids of the nodes that a node's sockets are wired to. */
export function upstreamOf(node: GraphNode): string[] {
  return referencesOf(node).map((reference) => outletOf(reference).id);
}

/** The wires of one socket, whether it takes one or many. */
export function wiredTo(node: GraphNode, socket: string | undefined): string[] {
  return socket === undefined ? [] : [node.inputs?.[socket] ?? []].flat();
}

/** A filter that this release does not know is taken to list its main input first. */
export function mainSocketOf(node: GraphNode): string | undefined {
  return Object.keys(findFilter(node.type)?.inputs ?? node.inputs ?? {})[0];
}

/** The wire that a node's size and metadata come along, as written. */
export function mainReferenceOf(node: GraphNode): string | undefined {
  const wires = wiredTo(node, mainSocketOf(node));
  const filter = findFilter(node.type);
  return wires[filter?.mainWire?.(wires, valuesOf(filter, node.params)) ?? 0];
}

/** The id of the node that it starts at. */
export function mainInputOf(node: GraphNode): string | undefined {
  const reference = mainReferenceOf(node);
  return reference === undefined ? undefined : outletOf(reference).id;
}

/** The wires that a node's kernels read. Those of a socket that takes many are the engine's. */
export function plannedInputsOf(node: GraphNode): string[] {
  const sockets = findFilter(node.type)?.inputs;
  if (node.bypass && Object.values(sockets ?? {})[0]?.many)
    return [mainReferenceOf(node) ?? []].flat();
  return Object.entries(node.inputs ?? {}).flatMap(([name, from]) =>
    sockets?.[name]?.many ? [] : from,
  );
}

/** The ids of `output` and of every node that it is made from. */
export function ancestryOf(
  document: TintypeDocument,
  output: string,
  inputsOf: (node: GraphNode) => string[] = referencesOf,
): Set<string> {
  const nodes = nodesById(document);
  const found = new Set([outletOf(output, nodes).id]);
  for (const id of found) {
    const node = nodes.get(id);
    for (const upstream of node ? inputsOf(node) : []) found.add(outletOf(upstream, nodes).id);
  }
  return found;
}

/** The ids of the nodes that are made from themselves. */
export function nodesOnCycles(document: TintypeDocument): Set<string> {
  const nodes = nodesById(document);
  const wires = [...nodes.values()].flatMap((node) =>
    referencesOf(node).flatMap((reference) => {
      const { id } = outletOf(reference, nodes);
      return nodes.has(id) ? [[id, node.id] as const] : [];
    }),
  );
  const behindCycle = unsortable(wires);
  const beforeCycle = unsortable(wires.map(([from, to]) => [to, from]));
  return new Set([...behindCycle].filter((id) => beforeCycle.has(id)));
}

/** What Kahn's topological sort leaves over: the cycles, and all that they lead to. */
function unsortable(wires: readonly (readonly [from: string, to: string])[]): Set<string> {
  const waiting = new Map<string, number>();
  const targets = new Map<string, string[]>();
  for (const [from, to] of wires) {
    waiting.set(to, (waiting.get(to) ?? 0) + 1);
    if (!targets.get(from)?.push(to)) targets.set(from, [to]);
  }
  const ready = [...targets.keys()].filter((id) => !waiting.has(id));
  for (const id of ready) {
    for (const to of targets.get(id) ?? []) {
      const left = (waiting.get(to) ?? 1) - 1;
      waiting.set(to, left);
      if (left === 0) ready.push(to);
    }
  }
  return new Set([...waiting].filter(([, left]) => left > 0).map(([id]) => id));
}

type Nodes = ReadonlyMap<string, GraphNode>;
type NodeTest = (node: GraphNode) => boolean;

/** The wires from `wire` back along main inputs, as far as they go or to a node that `ends` them. */
export function mainWiresFrom(wire: string, nodes: Nodes, ends?: NodeTest): string[] {
  const chain = new Set([wire]);
  for (const reference of chain) {
    const node = nodes.get(outletOf(reference, nodes).id);
    if (node && !ends?.(node)) chain.add(mainReferenceOf(node) ?? reference);
  }
  return [...chain];
}

/** The node at the far end of those wires. */
export function mainHeadOf(wire: string, nodes: Nodes, ends?: NodeTest): GraphNode | undefined {
  return nodes.get(outletOf(mainWiresFrom(wire, nodes, ends).at(-1)!, nodes).id);
}

/** The source that `output` leads back to along main inputs. For the photo, see `photo.ts`. */
export function mainSourceOf(document: TintypeDocument, output: string): GraphNode | undefined {
  const head = mainHeadOf(output, nodesById(document));
  return head?.type === 'source' ? head : undefined;
}

/** The file of a source. */
export function pathOf(node: GraphNode | undefined): string | undefined {
  const path = node?.type === 'source' && node.params?.['path'];
  return typeof path === 'string' ? path : undefined;
}

export function mainSourcePathOf(document: TintypeDocument, output: string): string | undefined {
  return pathOf(mainSourceOf(document, output));
}
