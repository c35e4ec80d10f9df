import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { FAMILIES, type Family } from '../../../core/editing/edit-adjustments.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { firstWiredTo, stepBefore } from '../../../core/editing/edit-masks.ts';
import { takesMany } from '../../../core/editing/edit-wires.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { nameWithRole } from '../../../core/filters/parameter.ts';
import { ancestryOf, labelOf, mainSocketOf, wiredTo } from '../../../core/graph/graph.ts';
import { isPicture } from '../../../core/graph/photo.ts';
import { findProblems } from '../../../core/graph/problems.ts';
import { titleFrom } from '../../base/controls/wording.ts';

/** One step of a mask, as its card lists them. */
export interface MaskPart {
  readonly node: GraphNode;
  /** What joins it to the parts before it. */
  readonly combiner?: GraphNode;
}

/** The steps that make the mask `id` out of `nodes`, in the order that they apply. */
export function partsOf(nodes: readonly GraphNode[], id: string | undefined): MaskPart[] {
  const node = nodes.find((each) => each.id === id);
  if (!node) return [];
  const rest = nodes.filter((each) => each !== node);
  const before = (): MaskPart[] => partsOf(rest, stepBefore(node));
  if (node.type !== 'combine-masks') return [...before(), { node }];
  const [first, ...others] = partsOf(rest, firstWiredTo(node, 'other'));
  return [...before(), first ? { ...first, combiner: node } : { node }, ...others];
}

type Run = readonly [GraphNode, ...GraphNode[]];

/** A stretch of a chain, shown as one adjustment. */
export interface Card {
  /** No other card of its chain has it. */
  readonly title: string;
  readonly nodes: Run;
  readonly maskParts: readonly MaskPart[];
  readonly branches: readonly Branch[];
  /** Every node of its mask and its branches. */
  readonly sideNodes: readonly GraphNode[];
  /** Of all its nodes. A card inside another leaves them to that one, which is always in sight. */
  readonly problems: readonly string[];
}

/** A chain that feeds a card, in the order that it applies. */
export interface Branch {
  readonly title: string;
  /** Whether it is the card's main input, and so acts even while the card is off. */
  readonly isBeneath: boolean;
  readonly cards: readonly Card[];
}

/** A node with a name of its own is an adjustment in its own right. */
function familyOf(node: GraphNode): Family | undefined {
  if (node.label) return undefined;
  return FAMILIES.find(({ types }) => types.includes(node.type));
}

function opacityOf({ type, params }: GraphNode): unknown {
  return params?.[nameWithRole(findFilter(type), 'opacity') ?? ''];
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
    opacityOf(last) === opacityOf(next)
  );
}

function titleOf([first, ...rest]: Run, socket: string): string {
  if (first.type === 'source' && !first.label) return `${titleFrom(socket)} picture`;
  const family = rest.length > 0 && familyOf(first);
  if (!family) return labelOf(first);
  return first.inputs?.['mask'] ? `Local ${family.title.toLowerCase()}` : family.title;
}

function numbered(cards: readonly Card[]): Card[] {
  const counts = new Map<string, number>();
  return cards.map((card) => {
    let [title, count] = [card.title, counts.get(card.title) ?? 1];
    while (counts.has(title)) title = `${card.title} ${++count}`;
    counts.set(title, 1).set(card.title, count);
    return { ...card, title };
  });
}

interface Stretch {
  readonly nodes: [GraphNode, ...GraphNode[]];
  /** The nodes before a mix that its other branch leaves out, as a preset does earlier edits. */
  readonly beneath: GraphNode[];
}

/** Nodes that reach only a share of what is seen go inside their mix, and get no card of their own. */
function stretchesOf(document: TintypeDocument, chain: readonly GraphNode[]): Stretch[] {
  const waiting = [...chain];
  const stretches: Stretch[] = [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const [next] = stretches;
    if (next && continues(node, next.nodes[0])) next.nodes.unshift(node);
    else
      stretches.unshift({
        nodes: [node],
        beneath: waiting.splice(forkOf(document, node, waiting)),
      });
  }
  return stretches;
}

/** The wire that a node fades to. Stored documents also mix presets in by a named, plain blend. */
function fadedToBy(node: GraphNode): string | undefined {
  const { type, label, params } = node;
  const isPresets = type === 'blend' && label && params?.['swap'] && !params['mode'];
  return wiredTo(node, type === 'mix' ? 'edited' : isPresets ? 'background' : undefined)[0];
}

/** How many of the nodes before this one reach all of its result. */
function forkOf(document: TintypeDocument, node: GraphNode, before: readonly GraphNode[]): number {
  const [image, edited] = [wiredTo(node, 'image')[0], fadedToBy(node)];
  if (!image || !edited) return before.length;
  const read = ancestryOf(document, edited);
  const haveOneOrigin = [...ancestryOf(document, image)].some((id) => read.has(id));
  return haveOneOrigin ? before.findLastIndex(({ id }) => read.has(id)) + 1 : before.length;
}

export function nodesIn({ nodes, sideNodes }: Card): GraphNode[] {
  return [...nodes, ...sideNodes];
}

export function partNodesOf(parts: readonly MaskPart[]): GraphNode[] {
  return parts.flatMap(({ node, combiner }) => (combiner ? [node, combiner] : node));
}

/** A branch is listed by the first card that reads it, and a mask by every card that it limits. */
function listOf(document: TintypeDocument): Card[] {
  const main = mainChain(document);
  const listed = new Set(main.map(({ id }) => id));
  const offChain = document.nodes.filter(({ id }) => !listed.has(id));

  function branchOn(reader: GraphNode, socket: string): Branch[] {
    const output = takesMany(reader, socket) ? undefined : wiredTo(reader, socket)[0];
    if (output === undefined || listed.has(output)) return [];
    const whole = mainChain({ ...document, output });
    const chain = whole.slice(whole.findLastIndex(({ id }) => listed.has(id)) + 1);
    if (chain.length === 0) return [];
    for (const { id } of chain) listed.add(id);
    const title = reader.type === 'mix' ? labelOf(reader) : titleFrom(socket);
    return [{ title, isBeneath: false, cards: cardsAlong(chain, socket) }];
  }

  function cardOf({ nodes, beneath }: Stretch, socket: string): Card {
    const [first] = nodes;
    const mask = mainSocketOf(first) === 'mask' ? undefined : wiredTo(first, 'mask')[0];
    const maskParts = partsOf(offChain, mask);
    const partNodes = partNodesOf(maskParts);
    const earlier = cardsAlong(beneath, socket);
    for (const { id } of partNodes) listed.add(id);
    const branches = [
      ...(earlier.length > 0 ? [{ title: 'Earlier edits', isBeneath: true, cards: earlier }] : []),
      ...[...nodes, ...partNodes].flatMap((reader) =>
        Object.keys(reader.inputs ?? {}).flatMap((name) => branchOn(reader, name)),
      ),
    ];
    const sideNodes = [...branches.flatMap(({ cards }) => cards.flatMap(nodesIn)), ...partNodes];
    return { title: titleOf(nodes, socket), nodes, maskParts, branches, sideNodes, problems: [] };
  }

  function cardsAlong(chain: readonly GraphNode[], socket: string): Card[] {
    return numbered(stretchesOf(document, chain).map((stretch) => cardOf(stretch, socket)));
  }

  return cardsAlong(
    main.filter((node) => !isPicture(node)),
    'image',
  );
}

/** The cards in the order they apply, and the problems of nodes that none of them shows. */
export function cardsOf(document: TintypeDocument): { cards: Card[]; otherProblems: string[] } {
  const problems = findProblems(document);
  const unshown = new Set(problems);
  const cards = listOf(document).map((card) => {
    const ids = new Set(nodesIn(card).map(({ id }) => id));
    const own = problems.filter(({ node }) => ids.has(node));
    for (const problem of own) unshown.delete(problem);
    return { ...card, problems: own.map(({ message }) => message) };
  });
  return { cards, otherProblems: [...unshown].map(({ message }) => message) };
}

/** The innermost card that holds one of the nodes. */
export function cardHolding(cards: readonly Card[], ids: readonly string[]): Card | undefined {
  const card = cards.find((each) => nodesIn(each).some(({ id }) => ids.includes(id)));
  const inner = card?.branches.flatMap((branch) => branch.cards) ?? [];
  return card && (cardHolding(inner, ids) ?? card);
}
