import { removeFromChain } from '../../core/document/edit-chain.ts';
import { updateNodes, withBypass, withDefaults } from '../../core/document/edit-nodes.ts';
import { commitEdit } from '../photos/editing.ts';
import type { Card } from './cards.ts';

export function idsOf({ nodes }: Card): string[] {
  return nodes.map(({ id }) => id);
}

export function switchCard(card: Card, on: boolean): void {
  commitEdit(`Turn ${card.title} ${on ? 'on' : 'off'}`, (document) =>
    updateNodes(document, idsOf(card), (node) => withBypass(node, !on)),
  );
}

export function resetCard(card: Card): void {
  commitEdit(`Reset ${card.title}`, (document) => updateNodes(document, idsOf(card), withDefaults));
}

export function removeCard(card: Card): void {
  commitEdit(`Remove ${card.title}`, (document) => idsOf(card).reduce(removeFromChain, document));
}
