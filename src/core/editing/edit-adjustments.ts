import { findFilter } from '../filters/catalogue.ts';
import type { FilterDescriptor } from '../filters/descriptor.ts';
import type { Size } from '../geometry.ts';
import { startsInSceneLight } from './edit-curve.ts';
import { addToChain } from './edit-framing.ts';
import { addLensProfile } from './edit-lens.ts';
import { addMask } from './edit-masks.ts';
import { freshId, withParams } from '../graph/edit-nodes.ts';
import { addSteps } from './edit-steps.ts';
import { insertAfter } from './edit-wires.ts';
import type { TintypeDocument } from '../document/schema.ts';
import { addedParamsOf, RAW_STEPS } from './raw-steps.ts';
import { uneditedStackOf } from './stacked-photo.ts';
import { layerOf } from './starting-layers.ts';
import { startingValues } from './starting-masks.ts';

/** Filters that are shown as one adjustment when they follow each other in this order. */
export interface Family {
  readonly title: string;
  readonly types: readonly string[];
}

export const LIGHT_FAMILY: Family = {
  title: 'Light',
  types: ['exposure', 'contrast', 'tone', 'texture'],
};

const EVERYDAY_FAMILIES: readonly Family[] = [
  LIGHT_FAMILY,
  { title: 'Colour', types: ['white-balance', 'vibrance', 'saturation'] },
];

export const FAMILIES: readonly Family[] = [
  { title: 'Detail', types: ['hot-pixels', 'denoise', 'capture-sharpen'] },
  ...EVERYDAY_FAMILIES,
];

/** Neutral by default, so a new photo can show them all at no cost. */
const EVERYDAY_FILTERS = [...EVERYDAY_FAMILIES.flatMap(({ types }) => types), 'selective-hsl'];

/** Adds a filter to the end of the main chain. The new node is the document's output. */
export function appendFilter(document: TintypeDocument, type: string): TintypeDocument {
  return insertAfter(document, document.output, { id: freshId(document, type), type });
}

export function appendEverydayFilters(document: TintypeDocument): TintypeDocument {
  return EVERYDAY_FILTERS.reduce(appendFilter, document);
}

/** Leaves a document that holds any edit as it is. */
export function withEverydayFilters(document: TintypeDocument): TintypeDocument {
  const { length } = uneditedStackOf(document)?.nodes ?? [document.output];
  if (document.nodes.length !== length) return document;
  if (!startsInSceneLight(document)) return appendEverydayFilters(document);
  return [...RAW_STEPS, ...EVERYDAY_FILTERS.map((type) => ({ type }))].reduce(
    (graph, step) => addToChain(graph, { id: freshId(graph, step.type), ...step }),
    document,
  );
}

/** Whether a filter can join the main chain: it needs one picture, or can be laid over it. */
export function isAdjustment({ category, inputs, output }: FilterDescriptor): boolean {
  if (category === 'generate') return true;
  const [main, ...others] = Object.values(inputs);
  if (output !== 'image' || !main || main.optional || main.many) return false;
  return others.every(({ optional }) => optional);
}

// prettier-ignore
const BLUR_EFFECTS = [
  'box-blur', 'motion-blur', 'zoom-blur', 'color-directed-blur', 'bloom', 'edges',
  'difference-of-gaussians', 'dilate', 'erode',
];

/** Whether a filter should look the same on a photo of any size, as a repair of pixels should not. */
function isEffect({ name, category }: FilterDescriptor): boolean {
  return category === 'stylise' || category === 'distort' || BLUR_EFFECTS.includes(name);
}

/**
 * Adds a filter before the framing, with what it needs to be useful at once on a photo of this
 * size. Its id is `freshId(document, type)`.
 */
export function addAdjustment(
  document: TintypeDocument,
  type: string,
  size: Size,
): TintypeDocument {
  const filter = findFilter(type);
  if (filter?.category === 'generate') return addSteps(document, [layerOf(filter)], size);
  if (type === 'lens-profile') return addLensProfile(document);
  // At a strength of 1, the slopes of a large photo are too slight to see.
  if (type === 'normal-map') return addSteps(document, [{ type, params: { strength: 15 } }], size);
  if (filter && isEffect(filter)) return addSteps(document, [{ type }], size);
  const node = withParams({ id: freshId(document, type), type }, addedParamsOf(type));
  const added = addToChain(document, node);
  if (type !== 'variable-blur') return added;
  const params = startingValues(added, node, 'radial-mask', size);
  return addMask(added, { ids: [node.id], socket: 'mask' }, { type: 'radial-mask', params });
}
