// A document whose photo is a stack. Its frames are then part of the photo, and only what follows
// is an edit: to be copied, reverted or compared with the original.

import { photoChain } from './edit-chain.ts';
import { findNode, freshId, withParams } from '../graph/edit-nodes.ts';
import { insertAfter } from './edit-wires.ts';
import { ancestryOf, mainReferenceOf, wiredTo } from '../graph/graph.ts';
import { isStack, headOf, photoOf, withPhoto } from '../graph/photo.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** The stack that is the photo, or else one that has been wired to the head of the main chain. */
export function stackOf(document: TintypeDocument): GraphNode | undefined {
  const candidates = [photoOf(document), headOf(document, document.output)];
  return candidates.find(isStack);
}

/** Opens the shadows, rolls the highlights off, and restores the black and the midtones. */
const TONE_MAPPING = [
  { type: 'tone', params: { shadows: 100, highlights: -80 } },
  { type: 'tone-map' },
  { type: 'auto-tone', params: { amount: 0.9 } },
] as const;

/** Brings an HDR merge into the range of a screen, without which it is no photo to look at. */
export function withToneMapping(document: TintypeDocument, stack: string): TintypeDocument {
  return TONE_MAPPING.reduceRight(
    (graph, step) => insertAfter(graph, stack, { id: freshId(graph, step.type), ...step }),
    document,
  );
}

/** The nodes that `withToneMapping` added, as long as the tone map is still among them. */
export function toneMappingOf(document: TintypeDocument): GraphNode[] {
  const [first, ...rest] = photoChain(document);
  if (!isStack(first) || first.params?.['mode'] !== 'hdr') return [];
  const nodes = TONE_MAPPING.flatMap(({ type }) =>
    rest[0]?.type === type ? rest.splice(0, 1) : [],
  );
  return nodes.some(({ type }) => type === 'tone-map') ? nodes : [];
}

/** The stack with none of its edits. Nothing where the photo is one picture. */
export function uneditedStackOf(document: TintypeDocument): TintypeDocument | undefined {
  const photo = photoOf(document);
  if (!isStack(photo)) return undefined;
  const last = toneMappingOf(document).at(-1) ?? photo;
  const needed = ancestryOf(document, last.id);
  const nodes = document.nodes.filter(({ id }) => needed.has(id));
  return withPhoto({ ...document, nodes, output: last.id }, photo.id);
}

/**
 * A stack counts its way to its reference frame, so an edit that takes frames away has it count
 * afresh. If the reference itself has gone, the middle frame takes over.
 */
export function withReferencesKept(
  before: TintypeDocument,
  edited: TintypeDocument,
): TintypeDocument {
  const nodes = edited.nodes.map((node) => {
    const was = isStack(node) ? findNode(before, node.id) : undefined;
    if (!was?.params?.['reference']) return node;
    const frames = wiredTo(node, 'frames');
    if (frames.length >= wiredTo(was, 'frames').length) return node;
    return withParams(node, { reference: frames.indexOf(mainReferenceOf(was) ?? '') + 1 });
  });
  return { ...edited, nodes };
}
