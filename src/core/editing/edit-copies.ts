import { addNode, findNode, freshId } from '../graph/edit-nodes.ts';
import { rewired } from './edit-wires.ts';
import { outletOf, referenceTo } from '../graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

export interface Pasted {
  readonly document: TintypeDocument;
  /** Of the copies, in the order of the originals. */
  readonly ids: readonly string[];
}

/**
 * Adds copies of nodes from this or another document. They keep the wires among themselves, and
 * those from any node that this document has too. Nothing reads them yet.
 */
export function pasteNodes(document: TintypeDocument, originals: readonly GraphNode[]): Pasted {
  const copyIds = new Map<string, string>();
  let named = document;
  for (const { id, type } of originals) {
    const copyId = freshId(named, type.replaceAll('.', '-'));
    copyIds.set(id, copyId);
    named = addNode(named, { id: copyId, type });
  }

  const ids = new Set([...document.nodes, ...originals].map(({ id }) => id));
  function startInCopy(start: string): string | undefined {
    const { id: original, socket } = outletOf(start, ids);
    const id = copyIds.get(original) ?? findNode(document, original)?.id;
    return id && referenceTo({ id, socket });
  }

  function copyOf(original: GraphNode): GraphNode {
    const { inputs = {}, ...node } = rewired(original, startInCopy);
    const copy = { ...node, id: copyIds.get(node.id) ?? node.id };
    return Object.keys(inputs).length > 0 ? { ...copy, inputs } : copy;
  }

  const copies = originals.map(copyOf);
  return {
    document: { ...document, nodes: [...document.nodes, ...copies] },
    ids: copies.map(({ id }) => id),
  };
}
