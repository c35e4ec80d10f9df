import { findNode } from './edit-nodes.ts';
import { removeNode, takesMany } from './edit-wires.ts';
import { mainInputOf, mainSocketOf, upstreamOf } from './graph.ts';
import { outletOf } from './reference.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** The nodes that main inputs lead through, from the source or the stack to the output. */
export function mainChain(document: TintypeDocument): GraphNode[] {
  const chain = new Set<GraphNode>();
  let node =
    findNode(document, document.output) ?? findNode(document, outletOf(document.output).id);
  while (node && !chain.has(node)) {
    chain.add(node);
    if (takesMany(node, mainSocketOf(node))) break;
    node = findNode(document, mainInputOf(node));
  }
  return [...chain].reverse();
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

/** Removes those of `spare` that nothing else reads. */
export function withoutUnread(
  document: TintypeDocument,
  spare: readonly GraphNode[],
): TintypeDocument {
  const read = new Set(document.nodes.flatMap(upstreamOf));
  const nodes = document.nodes.filter(
    ({ id }) => read.has(id) || !spare.some((node) => node.id === id),
  );
  if (nodes.length === document.nodes.length) return document;
  return withoutUnread({ ...document, nodes }, spare);
}

/** Removes a node together with the side nodes that nothing else reads. */
export function removeFromChain(document: TintypeDocument, id: string): TintypeDocument {
  const node = findNode(document, id);
  return node ? withoutUnread(removeNode(document, id), sideNodesOf(document, node)) : document;
}
