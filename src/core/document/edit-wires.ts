import { findFilter } from '../filters/catalogue.ts';
import { addNode, findNode, updateNodes } from './edit-nodes.ts';
import { upstreamOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** A filter that this release does not know is taken to list its main input first. */
export function mainSocketOf(node: GraphNode): string | undefined {
  return Object.keys(findFilter(node.type)?.inputs ?? node.inputs ?? {})[0];
}

export function mainInputOf(node: GraphNode): string | undefined {
  const socket = mainSocketOf(node);
  return socket === undefined ? undefined : [node.inputs?.[socket]].flat()[0];
}

export function connect(
  document: TintypeDocument,
  from: string,
  to: string,
  socket: string,
): TintypeDocument {
  return updateNodes(document, [to], (node) => ({
    ...node,
    inputs: { ...node.inputs, [socket]: from },
  }));
}

/** Makes everything that reads `from`, the output included, read `to`, or nothing. */
function redirect(document: TintypeDocument, from: string, to?: string): TintypeDocument {
  const readers = document.nodes.filter((node) => upstreamOf(node).includes(from));
  const rewired = updateNodes(
    document,
    readers.map(({ id }) => id),
    (node) => {
      const inputs: NonNullable<GraphNode['inputs']> = {};
      for (const [socket, wires] of Object.entries(node.inputs ?? {})) {
        const moved = [wires].flat().flatMap((id) => (id === from ? (to ?? []) : id));
        const wired = Array.isArray(wires) ? moved : moved[0];
        if (wired !== undefined) inputs[socket] = wired;
      }
      return { ...node, inputs };
    },
  );
  return document.output === from ? { ...rewired, output: to ?? '' } : rewired;
}

/** Puts a new node between `after` and everything that read it. */
export function insertAfter(
  document: TintypeDocument,
  after: string,
  node: GraphNode,
): TintypeDocument {
  const inserted = addNode(redirect(document, after, node.id), node);
  return connect(inserted, after, node.id, mainSocketOf(node) ?? 'image');
}

/** Heals the wire: what read the node reads its main input, unless that only gave a mask its size. */
export function removeNode(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  if (!node) return document;
  const filter = findFilter(node.type);
  const passesOn = !filter || Object.values(filter.inputs)[0]?.type === filter.output;
  const healed = redirect(document, id, passesOn ? mainInputOf(node) : undefined);
  return { ...healed, nodes: healed.nodes.filter((other) => other.id !== id) };
}
