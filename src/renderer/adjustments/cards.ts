import { mainChain, sideNodesOf } from '../../core/document/edit-chain.ts';
import { labelOf } from '../../core/document/graph.ts';
import { findProblems } from '../../core/document/problems.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';

type Run = readonly [GraphNode, ...GraphNode[]];

/** A stretch of the main chain, shown as one adjustment. */
export interface Card {
  readonly title: string;
  readonly nodes: Run;
  /** What feeds it from off the chain, such as its mask. */
  readonly sideNodes: readonly GraphNode[];
  readonly problems: readonly string[];
}

/** Filters that share a card when they follow each other in this order. */
const FAMILIES = [
  { title: 'Light', types: ['exposure', 'contrast', 'tone'] },
  { title: 'Colour', types: ['white-balance', 'vibrance', 'saturation'] },
];

/** A node with a name of its own is an adjustment in its own right. */
function familyOf(node: GraphNode): (typeof FAMILIES)[number] | undefined {
  if (node.label) return undefined;
  return FAMILIES.find(({ types }) => types.includes(node.type));
}

/** A card has one switch, one mask and one opacity, so its nodes must agree on them. */
function continues(last: GraphNode, next: GraphNode): boolean {
  const family = familyOf(last);
  return (
    family !== undefined &&
    family === familyOf(next) &&
    family.types.indexOf(last.type) < family.types.indexOf(next.type) &&
    !last.bypass === !next.bypass &&
    last.inputs?.['mask'] === next.inputs?.['mask'] &&
    last.params?.['opacity'] === next.params?.['opacity']
  );
}

function runsOf(chain: readonly GraphNode[]): Run[] {
  const runs: [GraphNode, ...GraphNode[]][] = [];
  chain.forEach((node, index) => {
    const last = chain[index - 1];
    if (last && continues(last, node)) runs.at(-1)?.push(node);
    else runs.push([node]);
  });
  return runs;
}

function titleOf([first, ...rest]: Run): string {
  const family = rest.length > 0 && familyOf(first);
  if (!family) return labelOf(first);
  return first.inputs?.['mask'] ? `Local ${family.title.toLowerCase()}` : family.title;
}

/** The cards in the order they apply, and the problems of nodes that none of them shows. */
export function cardsOf(document: TintypeDocument): { cards: Card[]; otherProblems: string[] } {
  const problems = findProblems(document);
  const unshown = new Set(problems);
  const chain = mainChain(document).filter(({ type }) => type !== 'source' && type !== 'stack');
  const cards = runsOf(chain).map((nodes) => {
    const [first] = nodes;
    const sideNodes = sideNodesOf(document, first);
    const ids = [...nodes, ...sideNodes].map(({ id }) => id);
    const own = problems.filter(({ node }) => ids.includes(node));
    for (const problem of own) unshown.delete(problem);
    return { title: titleOf(nodes), nodes, sideNodes, problems: own.map(({ message }) => message) };
  });
  return { cards, otherProblems: [...unshown].map(({ message }) => message) };
}
