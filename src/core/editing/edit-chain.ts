import { findNode } from '../graph/edit-nodes.ts';
import { removeNode, takesMany } from './edit-wires.ts';
import {
  ancestryOf,
  mainReferenceOf,
  mainSocketOf,
  nodesById,
  upstreamOf,
  wiredTo,
} from '../graph/graph.ts';
import { photoOf, photoWireOf } from '../graph/photo.ts';
import { outletOf } from '../graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

function chainAlong(
  document: TintypeDocument,
  wireOf: (node: GraphNode) => string | undefined,
): GraphNode[] {
  const nodes = nodesById(document);
  const nodeAt = (wire = ''): GraphNode | undefined => nodes.get(outletOf(wire, nodes).id);
  const chain = new Set<GraphNode>();
  for (let node = nodeAt(document.output); node && !chain.has(node); node = nodeAt(wireOf(node))) {
    chain.add(node);
    if (takesMany(node, mainSocketOf(node))) break;
  }
  return [...chain].reverse();
}

/** The nodes that main inputs lead through, from the source or the stack to the output. */
export function mainChain(document: TintypeDocument): GraphNode[] {
  return chainAlong(document, mainReferenceOf);
}

/**
 * The photo, and the nodes that it passes through to the output. That is the main chain, unless
 * another picture has been wired to the head of it.
 */
export function photoChain(document: TintypeDocument): GraphNode[] {
  const [photo, main] = [photoOf(document), mainChain(document)];
  if (!photo || main[0] === photo) return main;
  const chain = chainAlong(document, (node) => photoWireOf(document, node));
  return chain[0] === photo ? chain : [photo];
}

/** The nodes off the main chain that feed `node`, such as its mask, nearest first. Not frames. */
export function sideNodesOf(document: TintypeDocument, node: GraphNode): GraphNode[] {
  const chain = new Set(mainChain(document));
  const found = new Set([node]);
  for (const reader of found) {
    if (takesMany(reader, mainSocketOf(reader))) continue;
    for (const input of upstreamOf(reader).map((id) => findNode(document, id))) {
      if (input && !chain.has(input)) found.add(input);
    }
  }
  return [...found].slice(1);
}

/**
 * The side nodes that are worked on together with `node`. Those before it in its own branch, and
 * the steps of a look, are adjustments in their own right.
 */
export function companionsOf(document: TintypeDocument, node: GraphNode): GraphNode[] {
  const sockets = node.type === 'mix' ? ['image', 'edited'] : ['image'];
  const wires = sockets.flatMap((socket) => wiredTo(node, socket));
  const apart = new Set(wires.flatMap((wire) => [...ancestryOf(document, wire)]));
  const mask = findNode(document, wiredTo(node, 'mask')[0]);
  return sideNodesOf(document, node).filter((side) => side === mask || !apart.has(side.id));
}

/** Removes those of `spare` that nothing else reads, but never the photo. */
export function withoutUnread(
  document: TintypeDocument,
  spare: readonly GraphNode[],
): TintypeDocument {
  const spareIds = new Set(spare.map(({ id }) => id));
  const ends = [photoOf(document)?.id, outletOf(document.output).id];
  const read = new Set([...ends, ...document.nodes.flatMap(upstreamOf)]);
  const nodes = document.nodes.filter(({ id }) => read.has(id) || !spareIds.has(id));
  if (nodes.length === document.nodes.length) return document;
  return withoutUnread({ ...document, nodes }, spare);
}

/** Removes a node together with all that only served it. */
export function removeFromChain(document: TintypeDocument, id: string): TintypeDocument {
  const before = ancestryOf(document, id);
  const spare = document.nodes.filter((node) => before.has(node.id));
  return spare.length > 0 ? withoutUnread(removeNode(document, id), spare) : document;
}
