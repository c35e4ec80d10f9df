import { DOCUMENT_VERSION, type GraphNode, type TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { FilterDescriptor } from '../filters/descriptor.ts';
import { isProcess } from '../filters/process.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';

/** A document of any earlier version, as one of this version that looks the same. */
export function migrate(document: TintypeDocument): TintypeDocument {
  const { version, nodes } = document;
  if (version >= DOCUMENT_VERSION) return document;
  return {
    ...document,
    version: DOCUMENT_VERSION,
    nodes: nodes.map((node) => migrateNode(node, findFilter(node.type), version)),
  };
}

/**
 * Has a node of a document of that version name the process that its filter had then. Controls that
 * were never touched have no look to keep, so what is done with them later is new work.
 */
export function migrateNode(
  node: GraphNode,
  filter: FilterDescriptor | undefined,
  version: number,
): GraphNode {
  const parameter = filter?.params['process'];
  if (!filter || !isProcess(parameter) || node.params?.['process'] !== undefined) return node;
  const process = parameter.processes.findLast((each) => each <= version);
  const isUntouched = !node.params && isNeutral(filter, valuesOf(filter));
  if (process === parameter.default || isUntouched) return node;
  return { ...node, params: { ...node.params, process } };
}
