// A document whose main chain starts at a stack. The stack and its frames are then the photo, and
// only what follows is an edit: to be copied, reverted or compared with the original.

import { mainChain } from './edit-chain.ts';
import { ancestryOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

export function stackOf(document: TintypeDocument): GraphNode | undefined {
  const [first] = mainChain(document);
  return first?.type === 'stack' ? first : undefined;
}

/** The tone map that brings an HDR merge into range, without which it is no photo to look at. */
export function toneMapOf(document: TintypeDocument): GraphNode | undefined {
  const [first, second] = mainChain(document);
  const isMerge = first?.type === 'stack' && first.params?.['mode'] === 'hdr';
  return isMerge && second?.type === 'tone-map' ? second : undefined;
}

/** The stack with none of its edits. Nothing for a document that starts at one picture. */
export function uneditedStackOf(document: TintypeDocument): TintypeDocument | undefined {
  const last = toneMapOf(document) ?? stackOf(document);
  if (!last) return undefined;
  const needed = ancestryOf(document, last.id);
  return { ...document, nodes: document.nodes.filter(({ id }) => needed.has(id)), output: last.id };
}
