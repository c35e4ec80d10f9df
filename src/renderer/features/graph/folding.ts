// A stack's frames are folded into its card, so that a hundred take no more room than one photo.
// A frame is folded for as long as it has no place of its own and nothing else reads it.

import { takesMany, wiresOf } from '../../../core/editing/edit-wires.ts';
import { nodesById } from '../../../core/graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';

/** The pictures that only serve as frames of a stack: of one of `readers`, or of any. */
export function framesIn(document: TintypeDocument, readers?: readonly string[]): GraphNode[] {
  const nodes = nodesById(document);
  const [frames, others] = [new Set<string>(), new Set<string>()];
  for (const { from, to, socket } of wiresOf(document)) {
    if (!takesMany(nodes.get(to), socket)) others.add(from);
    else if (readers?.includes(to) ?? true) frames.add(from);
  }
  return document.nodes.filter(
    ({ id, type }) => type === 'source' && frames.has(id) && !others.has(id),
  );
}

export function foldedIn(document: TintypeDocument, readers?: readonly string[]): GraphNode[] {
  return framesIn(document, readers).filter(({ position }) => !position);
}

/** The document as the graph draws it. Wires from folded frames are left with no start. */
export function drawnOf(document: TintypeDocument): TintypeDocument {
  const folded = new Set(foldedIn(document));
  if (folded.size === 0) return document;
  return { ...document, nodes: document.nodes.filter((node) => !folded.has(node)) };
}
