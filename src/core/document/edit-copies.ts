import { addNode, findNode, freshId } from './edit-nodes.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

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

  function copyOf({ inputs, ...node }: GraphNode): GraphNode {
    const kept = Object.entries(inputs ?? {}).flatMap(([socket, sources]) => {
      const ids = [sources]
        .flat()
        .flatMap((id) => copyIds.get(id) ?? findNode(document, id)?.id ?? []);
      const wired = Array.isArray(sources) ? ids : ids[0];
      return wired === undefined ? [] : [[socket, wired] as const];
    });
    const copy = { ...node, id: copyIds.get(node.id) ?? node.id };
    return kept.length > 0 ? { ...copy, inputs: Object.fromEntries(kept) } : copy;
  }

  const copies = originals.map(copyOf);
  return {
    document: { ...document, nodes: [...document.nodes, ...copies] },
    ids: copies.map(({ id }) => id),
  };
}
