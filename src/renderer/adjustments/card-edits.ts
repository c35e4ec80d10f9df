import { removeFromChain } from '../../core/document/edit-chain.ts';
import { updateNodes, withBypass, withDefaults } from '../../core/document/edit-nodes.ts';
import { commitEdit } from '../photos/editing.ts';

export function switchCard(title: string, ids: readonly string[], on: boolean): void {
  commitEdit(`Turn ${title} ${on ? 'on' : 'off'}`, (document) =>
    updateNodes(document, ids, (node) => withBypass(node, !on)),
  );
}

export function resetCard(title: string, ids: readonly string[]): void {
  commitEdit(`Reset ${title}`, (document) => updateNodes(document, ids, withDefaults));
}

export function removeCard(title: string, ids: readonly string[]): void {
  commitEdit(`Remove ${title}`, (document) => ids.reduce(removeFromChain, document));
}
