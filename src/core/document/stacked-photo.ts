// A document whose main chain starts at a stack. The stack and its frames are then the photo, and
// only what follows is an edit: to be copied, reverted or compared with the original.

import { mainChain } from './edit-chain.ts';
import { freshId } from './edit-nodes.ts';
import { insertAfter } from './edit-wires.ts';
import { ancestryOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

export function stackOf(document: TintypeDocument): GraphNode | undefined {
  const [first] = mainChain(document);
  return first?.type === 'stack' ? first : undefined;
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
  const [first, ...rest] = mainChain(document);
  if (first?.type !== 'stack' || first.params?.['mode'] !== 'hdr') return [];
  const nodes = TONE_MAPPING.flatMap(({ type }) =>
    rest[0]?.type === type ? rest.splice(0, 1) : [],
  );
  return nodes.some(({ type }) => type === 'tone-map') ? nodes : [];
}

/** The stack with none of its edits. Nothing for a document that starts at one picture. */
export function uneditedStackOf(document: TintypeDocument): TintypeDocument | undefined {
  const last = toneMappingOf(document).at(-1) ?? stackOf(document);
  if (!last) return undefined;
  const needed = ancestryOf(document, last.id);
  return { ...document, nodes: document.nodes.filter(({ id }) => needed.has(id)), output: last.id };
}
