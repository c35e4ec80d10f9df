import { findFilter } from '../filters/catalogue.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** Every file that the document names, once each, in the order of its nodes. */
export function filePathsOf(document: TintypeDocument): string[] {
  return [...new Set(document.nodes.flatMap(filesOf).map(([, path]) => path))];
}

export function mapFilePaths(
  document: TintypeDocument,
  change: (path: string) => string,
): TintypeDocument {
  const nodes = document.nodes.map((node) => {
    const changed = filesOf(node).map(([name, path]) => [name, change(path)] as const);
    if (changed.length === 0) return node;
    return { ...node, params: { ...node.params, ...Object.fromEntries(changed) } };
  });
  return { ...document, nodes };
}

/** Puts each path that `moves` lists in its new place. */
export function withMovedFiles(
  document: TintypeDocument,
  moves: ReadonlyMap<string, string>,
): TintypeDocument {
  return mapFilePaths(document, (path) => moves.get(path) ?? path);
}

function filesOf(node: GraphNode): [name: string, path: string][] {
  return Object.entries(findFilter(node.type)?.params ?? {}).flatMap(([name, { type }]) => {
    const path = node.params?.[name];
    return type === 'file' && typeof path === 'string' && path !== '' ? [[name, path]] : [];
  });
}
