// "Update to the current process": which nodes it is offered for, and what it does to them.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import { HSL_BANDS } from '../filters/color/selective-hsl.ts';
import { isProcess } from '../filters/process.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { updateNodes, withCurrentProcess, withParams } from '../graph/edit-nodes.ts';
import { mayBeRaw, withCurve } from './edit-curve.ts';

/** What a filter needs beyond having its nodes take the current process. */
interface ProcessUpdate {
  /** Whether the process makes any difference to this node. It does by default. */
  matters?(node: GraphNode): boolean;
  /** Further changes. `node` is as it was; in `document` it has the current process already. */
  update?(document: TintypeDocument, node: GraphNode): TintypeDocument;
}

/** By the filter's name. */
const UPDATES: Readonly<Record<string, ProcessUpdate>> = {
  // With the mixer at rest, both processes give the luminance.
  'black-white': { matters: ({ params }) => Object.keys(HSL_BANDS).some((band) => params?.[band]) },
  dehaze: { matters: ({ params }) => Number(params?.['amount'] ?? 1) > 0 },
  exposure: {
    matters: ({ params }) => Boolean(params?.['ev']) && !params?.['rollOff'],
    update: (document, { id }) =>
      updateNodes(document, [id], (node) => withParams(node, { rollOff: true })),
  },
  tone: { matters: ({ params }) => Boolean(params?.['highlights'] || params?.['shadows']) },
  'selective-hsl': { matters: ({ params }) => params?.['model'] !== 'hsv' },
  source: { matters: mayBeRaw, update: withCurve },
};

/** A process that this release does not know is a problem of the node's, and no old one. */
function hasOldProcess({ type, params }: GraphNode): boolean {
  const [parameter, process] = [findFilter(type)?.params['process'], params?.['process']];
  return isProcess(parameter) && parameter.accepts(process) && process !== parameter.default;
}

function processMatters(node: GraphNode): boolean {
  return UPDATES[node.type]?.matters?.(node) ?? true;
}

/** The nodes that an old process gives another look than the current one would. */
export function outdatedNodes({ nodes }: TintypeDocument): GraphNode[] {
  return nodes.filter((node) => {
    const filter = hasOldProcess(node) && processMatters(node) && findFilter(node.type);
    return filter && !isNeutral(filter, valuesOf(filter, node.params));
  });
}

export function updateProcess(document: TintypeDocument): TintypeDocument {
  const old = document.nodes.filter(hasOldProcess);
  return old
    .filter(processMatters)
    .reduce(
      (updated, node) => UPDATES[node.type]?.update?.(updated, node) ?? updated,
      takingCurrentProcess(document, old),
    );
}

/**
 * Takes the old process off the nodes that it makes no difference to, so that old edits that were
 * all undone equal a photo that was never edited.
 */
export function withoutIdleProcesses(document: TintypeDocument): TintypeDocument {
  const idle = document.nodes.filter((node) => hasOldProcess(node) && !processMatters(node));
  return takingCurrentProcess(document, idle);
}

function takingCurrentProcess(
  document: TintypeDocument,
  nodes: readonly GraphNode[],
): TintypeDocument {
  const ids = nodes.map(({ id }) => id);
  return ids.length > 0 ? updateNodes(document, ids, withCurrentProcess) : document;
}
