import { shallow } from 'zustand/shallow';
import { removeFromChain } from '../../../core/editing/edit-chain.ts';
import { startingParamsOf } from '../../../core/editing/raw-steps.ts';
import {
  updateNodes,
  withBypass,
  withDefaults,
  withParams,
} from '../../../core/graph/edit-nodes.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { commitEdit } from '../../state/photos/editing.ts';

export function switchCard(title: string, ids: readonly string[], on: boolean): void {
  commitEdit(`Turn ${title} ${on ? 'on' : 'off'}`, (document) =>
    updateNodes(document, ids, (node) => withBypass(node, !on)),
  );
}

/** Which picture a blend has on top, and a kernel itself, are how it was put together, not settings. */
const KEPT = ['swap', 'expression', 'graph'];

function reset(document: TintypeDocument, node: GraphNode): GraphNode {
  const kept = Object.entries(node.params ?? {}).filter(([name]) => KEPT.includes(name));
  return withParams(withDefaults(node), {
    ...startingParamsOf(document, node),
    ...Object.fromEntries(kept),
  });
}

export function isChanged(document: TintypeDocument, node: GraphNode): boolean {
  return !shallow(node.params ?? {}, startingParamsOf(document, node));
}

export function resetCard(title: string, ids: readonly string[]): void {
  commitEdit(`Reset ${title}`, (document) =>
    updateNodes(document, ids, (node) => reset(document, node)),
  );
}

export function removeCard(title: string, ids: readonly string[]): void {
  commitEdit(`Remove ${title}`, (document) => ids.reduce(removeFromChain, document));
}
