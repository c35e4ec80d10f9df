import type { Size } from '../geometry.ts';
import { addNode, freshId, withParams } from './edit-nodes.ts';
import type { ParamValues } from './edit-nodes.ts';
import { connect, insertAfter } from './edit-wires.ts';
import type { TintypeDocument } from './schema.ts';

/** Neutral by default, so a new photo can show them all at no cost. */
const EVERYDAY_FILTERS = ['exposure', 'contrast', 'white-balance', 'saturation', 'selective-hsl'];

/** Adds a filter to the end of the main chain. The new node is the document's output. */
export function appendFilter(document: TintypeDocument, type: string): TintypeDocument {
  return insertAfter(document, document.output, { id: freshId(document, type), type });
}

/** Leaves a document that holds any edit as it is. */
export function withEverydayFilters(document: TintypeDocument): TintypeDocument {
  return document.nodes.length === 1 ? EVERYDAY_FILTERS.reduce(appendFilter, document) : document;
}

/** Clear in the middle of the picture, and at full strength before the corners. */
function radialMaskFor({ width, height }: Size): ParamValues {
  return {
    inner: Math.round(Math.min(width, height) / 4),
    outer: Math.round(Math.hypot(width, height) * 0.4),
  };
}

/** Appends a filter with what it needs to be useful at once on a picture of this size. */
export function addAdjustment(
  document: TintypeDocument,
  type: string,
  size: Size,
): TintypeDocument {
  const appended = appendFilter(document, type);
  if (type !== 'variable-blur') return appended;
  const id = freshId(appended, 'radial-mask');
  const mask = { id, type: 'radial-mask', inputs: { image: document.output } };
  const masked = addNode(appended, withParams(mask, radialMaskFor(size)));
  return connect(masked, id, appended.output, 'mask');
}
