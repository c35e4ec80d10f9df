import { findFilter } from '../filters/catalogue.ts';
import { isProcess } from '../filters/process.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { freeName } from '../free-name.ts';

export type ParamValues = Readonly<Record<string, unknown>>;

export function findNode(document: TintypeDocument, id: string | undefined): GraphNode | undefined {
  return document.nodes.find((node) => node.id === id);
}

/** `stem`, or the first of `stem-2`, `stem-3`… that no node has. */
export function freshId({ nodes }: Pick<TintypeDocument, 'nodes'>, stem: string): string {
  return freeName(stem, new Set(nodes.map(({ id }) => id)), '-');
}

export function addNode(document: TintypeDocument, node: GraphNode): TintypeDocument {
  return { ...document, nodes: [...document.nodes, node] };
}

/** Other nodes keep their identity, so views can tell cheaply what changed. */
export function updateNodes(
  document: TintypeDocument,
  ids: readonly string[],
  update: (node: GraphNode) => GraphNode,
): TintypeDocument {
  const nodes = document.nodes.map((node) => (ids.includes(node.id) ? update(node) : node));
  return { ...document, nodes };
}

/** A value at its default is left out, so that putting a slider back restores the same document. */
export function withParams({ params, ...node }: GraphNode, values: ParamValues): GraphNode {
  const known = findFilter(node.type)?.params;
  const kept = Object.entries({ ...params, ...values }).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(known?.[name]?.default),
  );
  return kept.length > 0 ? { ...node, params: Object.fromEntries(kept) } : node;
}

export function withDefaults({ params: _params, ...node }: GraphNode): GraphNode {
  return node;
}

export function withCurrentProcess(node: GraphNode): GraphNode {
  const parameter = findFilter(node.type)?.params['process'];
  return isProcess(parameter) ? withParams(node, { process: parameter.default }) : node;
}

export function withBypass({ bypass: _bypass, ...node }: GraphNode, bypass: boolean): GraphNode {
  return bypass ? { ...node, bypass } : node;
}

/** A blank name, or the filter's own title, leaves the node unnamed. */
export function withLabel({ label: _label, ...node }: GraphNode, name: string): GraphNode {
  const label = name.trim();
  return label && label !== findFilter(node.type)?.title ? { ...node, label } : node;
}

export function withoutPosition({ position: _position, ...node }: GraphNode): GraphNode {
  return node;
}
