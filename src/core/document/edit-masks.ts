import { findFilter } from '../filters/catalogue.ts';
import { sideNodesOf, withoutUnread } from './edit-chain.ts';
import { addNode, findNode, freshId, updateNodes, withParams } from './edit-nodes.ts';
import type { ParamValues } from './edit-nodes.ts';
import { connect, removeNode } from './edit-wires.ts';
import { mainInputOf, upstreamOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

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

/** Makes a node the mask, wiring its mask sockets to `masks` and any other to the picture. */
function masking(
  document: TintypeDocument,
  { ids, socket }: Masked,
  { type, params = {} }: NewMask,
  masks: readonly string[] = [],
): TintypeDocument {
  const first = findNode(document, ids[0]);
  const picture = first && mainInputOf(first);
  const waiting = [...masks];
  const wires = Object.entries(findFilter(type)?.inputs ?? {}).flatMap(([name, input]) => {
    const from = input.type === 'mask' ? waiting.shift() : picture;
    return from === undefined ? [] : [[name, from] as const];
  });
  const id = freshId(document, type);
  const node = { id, type, ...(wires.length > 0 && { inputs: Object.fromEntries(wires) }) };
  const added = addNode(document, withParams(node, params));
  return ids.reduce((wired, to) => connect(wired, id, to, socket), added);
}

function maskOf(document: TintypeDocument, { ids, socket }: Masked): GraphNode | undefined {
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
  if (!mask || !findFilter(mask.type)?.params['invert']) {
    return refineMask(document, masked, { invert: true });
  }
  const invert = mask.params?.['invert'] !== true;
  return updateNodes(document, [mask.id], (node) => withParams(node, { invert }));
}

/** Takes out a mask and all that only served it. What it was combined with takes its place. */
export function removeMask(document: TintypeDocument, id: string): TintypeDocument {
  const mask = findNode(document, id);
  if (!mask) return document;
  const reader = document.nodes.find((node) => upstreamOf(node).includes(id));
  if (reader?.type === 'refine-mask') return removeMask(document, reader.id);
  const gone = reader?.type === 'combine-masks' ? reader : mask;
  const [main = ''] = Object.keys(findFilter(gone.type)?.inputs ?? {});
  const heir = gone === mask ? undefined : upstreamOf(gone).find((other) => other !== id);
  const bequeathed = updateNodes(document, [gone.id], (node) => ({
    ...node,
    inputs: heir === undefined ? {} : { [main]: heir },
  }));
  return withoutUnread(removeNode(bequeathed, gone.id), sideNodesOf(document, gone));
}
