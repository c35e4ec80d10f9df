// Paint always adds to where an adjustment acts, and Erase always takes away, whatever the mask is
// made of. These find the brush whose strokes do that, or put one over the mask.

import { findFilter } from '../filters/catalogue.ts';
import { MAX_STROKES, strokesOf } from '../filters/mask/strokes.ts';
import { firstWiredTo, isInverting, masking, maskOf, type Masked } from './edit-masks.ts';
import { findNode, freshId } from '../graph/edit-nodes.ts';
import { upstreamOf } from '../graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

export interface BrushInDocument {
  readonly document: TintypeDocument;
  readonly id: string;
}

/** A mask's node, and each that it passes through on its way to an adjustment. */
function stepsFrom(document: TintypeDocument, first: GraphNode): GraphNode[] {
  const steps = new Set([first]);
  for (const { id } of steps) {
    const next = document.nodes.find(
      (node) => findFilter(node.type)?.output === 'mask' && upstreamOf(node).includes(id),
    );
    if (next) steps.add(next);
  }
  return [...steps];
}

/** Whether a step only refines or narrows the mask `id`, so that what is erased there stays erased. */
function keepsErasure(step: GraphNode, id: string): boolean {
  const isFirst = firstWiredTo(step, 'mask') === id;
  if (step.type === 'refine-mask' || step.bypass) return isFirst;
  const operation = step.type === 'combine-masks' && step.params?.['operation'];
  return operation === 'intersect' || (operation === 'subtract' && isFirst);
}

/** The brush that is the last step of a mask, which is added if there is none with room. */
export function brushOver(document: TintypeDocument, masked: Masked): BrushInDocument {
  const last = maskOf(document, masked);
  if (last?.type === 'brush-mask' && !last.bypass && strokesOf(last).length < MAX_STROKES) {
    return { document, id: last.id };
  }
  return {
    document: masking(document, masked, { type: 'brush-mask' }, last ? [last.id] : []),
    id: freshId(document, 'brush-mask'),
  };
}

/** The brush `id`, unless a later step would hide its strokes: then the one over its whole mask. */
export function brushInPlaceOf(document: TintypeDocument, id: string): BrushInDocument {
  const brush = findNode(document, id);
  if (brush?.type !== 'brush-mask') return { document, id };
  const steps = stepsFrom(document, brush);
  const shows = steps.slice(1).every((step, index) => keepsErasure(step, steps[index]?.id ?? id));
  const whole = steps.at(-1)?.id;
  const ids = document.nodes.flatMap((node) =>
    firstWiredTo(node, 'mask') === whole ? node.id : [],
  );
  return shows || ids.length === 0
    ? { document, id }
    : brushOver(document, { ids, socket: 'mask' });
}

/** Whether a brush's black is where the adjustment acts, so that to paint is to store an erasure. */
export function isInverted(document: TintypeDocument, brush: GraphNode): boolean {
  if (brush.type !== 'brush-mask') return false;
  const inversions = stepsFrom(document, brush).filter((step) => !step.bypass && isInverting(step));
  return inversions.length % 2 === 1;
}
