import { findFilter } from '../filters/catalogue.ts';
import { strokesOf } from '../filters/mask/strokes.ts';
import { nameWithRole } from '../filters/parameter.ts';
import { mainChain, sideNodesOf, withoutUnread } from './edit-chain.ts';
import {
  addNode,
  findNode,
  freshId,
  updateNodes,
  withParams,
  type ParamValues,
} from '../graph/edit-nodes.ts';
import { connect, rewired } from './edit-wires.ts';
import { ancestryOf, mainInputOf, upstreamOf } from '../graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

export type MaskOperation = 'add' | 'subtract' | 'intersect';

/** A mask to be made: a filter that draws one, or a `source` whose picture is one. */
export interface NewMask {
  readonly type: string;
  readonly params?: ParamValues;
}

/** Nodes that follow each other in a chain, and share what is wired to `socket`. */
export interface Masked {
  readonly ids: readonly string[];
  readonly socket: string;
}

export function firstWiredTo(node: GraphNode | undefined, socket: string): string | undefined {
  return [node?.inputs?.[socket]].flat()[0];
}

/** A new node, with its mask sockets wired to `masks` and any other to the picture. */
function maskNode(
  document: TintypeDocument,
  { type, params = {} }: NewMask,
  picture: string | undefined,
  masks: readonly string[] = [],
): GraphNode {
  const waiting = [...masks];
  const wires = Object.entries(findFilter(type)?.inputs ?? {}).flatMap(([name, input]) => {
    const from = input.type === 'mask' ? waiting.shift() : picture;
    return from === undefined ? [] : [[name, from] as const];
  });
  const id = freshId(document, type);
  return withParams(
    { id, type, ...(wires.length > 0 && { inputs: Object.fromEntries(wires) }) },
    params,
  );
}

/** Makes a new node the mask, made from `masks` and the picture that the adjustment reads. */
export function masking(
  document: TintypeDocument,
  { ids, socket }: Masked,
  mask: NewMask,
  masks: readonly string[] = [],
): TintypeDocument {
  const first = findNode(document, ids[0]);
  const node = maskNode(document, mask, first && mainInputOf(first), masks);
  return ids.reduce((wired, to) => connect(wired, node.id, to, socket), addNode(document, node));
}

export function maskOf(document: TintypeDocument, { ids, socket }: Masked): GraphNode | undefined {
  return findNode(document, firstWiredTo(findNode(document, ids[0]), socket));
}

/** The new mask's id is `freshId(document, mask.type)`. One already there is combined with it. */
export function addMask(
  document: TintypeDocument,
  masked: Masked,
  mask: NewMask,
  operation: MaskOperation = 'add',
): TintypeDocument {
  const before = maskOf(document, masked);
  const added = masking(document, masked, mask);
  if (!before) return added;
  const combiner = { type: 'combine-masks', params: { operation } };
  return masking(added, masked, combiner, [before.id, freshId(document, mask.type)]);
}

export function refineMask(
  document: TintypeDocument,
  masked: Masked,
  params: ParamValues = {},
): TintypeDocument {
  const mask = maskOf(document, masked);
  return mask ? masking(document, masked, { type: 'refine-mask', params }, [mask.id]) : document;
}

export function invertMask(document: TintypeDocument, masked: Masked): TintypeDocument {
  const mask = maskOf(document, masked);
  return (
    (mask && withInvertToggled(document, mask)) ?? refineMask(document, masked, { invert: true })
  );
}

export function isInverting(node: GraphNode): boolean {
  return node.params?.[nameWithRole(findFilter(node.type), 'invert') ?? ''] === true;
}

/** Undefined if the node has no such switch. */
function withInvertToggled(
  document: TintypeDocument,
  mask: GraphNode,
): TintypeDocument | undefined {
  const name = nameWithRole(findFilter(mask.type), 'invert');
  if (!name) return undefined;
  return updateNodes(document, [mask.id], (node) =>
    withParams(node, { [name]: !isInverting(node) }),
  );
}

/** The socket at which a step of a mask takes the steps before it. */
function earlierSocketOf({ type }: GraphNode): string | undefined {
  const filter = findFilter(type);
  if (filter?.output !== 'mask') return undefined;
  return Object.entries(filter.inputs).find(
    ([, socket], index) => socket.beneath || (index === 0 && socket.type === 'mask'),
  )?.[0];
}

/** The id of the mask that a node joins another to, refines or paints over. */
export function stepBefore(node: GraphNode): string | undefined {
  const socket = earlierSocketOf(node);
  return socket && firstWiredTo(node, socket);
}

/** From the last step of a mask back to what it starts from. */
function stepsOf(document: TintypeDocument, masked: Masked): GraphNode[] {
  const steps = new Set([maskOf(document, masked) ?? []].flat());
  for (const step of steps) steps.add(findNode(document, stepBefore(step)) ?? step);
  return [...steps];
}

/** What a mask starts from, before anything is joined to it. */
export function baseMaskOf(document: TintypeDocument, masked: Masked): GraphNode | undefined {
  return stepsOf(document, masked).at(-1);
}

/**
 * Starts a mask from another kind, and keeps all that was joined to it. Painting stays, over the
 * new one. Its id is `freshId(document, mask.type)`.
 */
export function replaceBaseMask(
  document: TintypeDocument,
  masked: Masked,
  mask: NewMask,
): TintypeDocument {
  const [base, second] = stepsOf(document, masked).reverse();
  const next = base && strokesOf(base).length > 0 ? base : second;
  if (!next) {
    const old = base ? [base, ...sideNodesOf(document, base)] : [];
    return withoutUnread(masking(document, masked, mask), old);
  }
  // The rest of the mask may also limit an earlier adjustment, whose result would make a loop.
  const picture = mainChain({ ...document, output: masked.ids[0] ?? '' })
    .slice(0, -1)
    .findLast(({ id }) => !ancestryOf(document, id).has(next.id));
  const added = addNode(document, maskNode(document, mask, picture?.id));
  const socket = earlierSocketOf(next) ?? 'mask';
  const joined = connect(added, freshId(document, mask.type), next.id, socket);
  return withoutUnread(joined, sideNodesOf(document, next));
}

/** What read a node as a mask reads `heir`, or nothing. It goes, with all that only served it. */
function bequeath(document: TintypeDocument, gone: GraphNode, heir?: string): TintypeDocument {
  const nodes = document.nodes.map((node) =>
    rewired(node, (start, socket) =>
      start === gone.id && findFilter(node.type)?.inputs[socket]?.type === 'mask' ? heir : start,
    ),
  );
  return withoutUnread({ ...document, nodes }, [gone, ...sideNodesOf(document, gone)]);
}

/** The same strokes on white: the inverse of their opposites on black. */
function paintedOnWhite(brush: GraphNode): GraphNode {
  const strokes = strokesOf(brush).map(({ erase, ...stroke }) =>
    erase ? stroke : { ...stroke, erase: true },
  );
  return withParams(brush, { strokes, invert: !isInverting(brush) });
}

/** Leaves a subtraction with only what it took away, which it now takes from the whole picture. */
function subtractFromAll(document: TintypeDocument, combiner: GraphNode): TintypeDocument {
  const other = findNode(document, firstWiredTo(combiner, 'other'));
  if (!other) return bequeath(document, combiner);
  const isShared = document.nodes.some(
    (node) => node !== combiner && upstreamOf(node).includes(other.id),
  );
  const inverted = !isShared && withInvertToggled(document, other);
  if (inverted) return bequeath(inverted, combiner, other.id);
  const id = freshId(document, 'refine-mask');
  const inverse = { id, type: 'refine-mask', params: { invert: true }, inputs: { mask: other.id } };
  return bequeath(addNode(document, inverse), combiner, id);
}

/**
 * Takes out a step of a mask and all that only served it. The others go on doing what they did: one
 * that took away from it takes away from the whole picture.
 */
export function removeMask(document: TintypeDocument, id: string): TintypeDocument {
  const mask = findNode(document, id);
  if (!mask) return document;
  const before = mask.type === 'combine-masks' ? undefined : stepBefore(mask);
  if (before !== undefined) return bequeath(document, mask, before);
  const reader = document.nodes.find(
    (node) =>
      stepBefore(node) === id ||
      (node.type === 'combine-masks' && firstWiredTo(node, 'other') === id),
  );
  if (!reader) return bequeath(document, mask);
  if (reader.type === 'combine-masks') {
    if (stepBefore(reader) === id && reader.params?.['operation'] === 'subtract')
      return subtractFromAll(document, reader);
    return bequeath(
      document,
      reader,
      upstreamOf(reader).find((other) => other !== id),
    );
  }
  const rest = bequeath(document, mask);
  if (reader.type === 'refine-mask') return removeMask(rest, reader.id);
  const tookAway = strokesOf(reader)[0]?.erase;
  return tookAway ? updateNodes(rest, [reader.id], paintedOnWhite) : rest;
}

/** Takes the whole mask away, however many steps it has. */
export function withoutMask(document: TintypeDocument, masked: Masked): TintypeDocument {
  const first = findNode(document, masked.ids[0]);
  if (!first) return document;
  const cut = updateNodes(document, masked.ids, (node) =>
    rewired(node, (start, socket) => (socket === masked.socket ? undefined : start)),
  );
  return withoutUnread(cut, sideNodesOf(document, first));
}
