import { ancestryOf } from '../../../core/graph/graph.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Size } from '../../../core/geometry.ts';

/** Only what decides the pixels of `output`, so that moving or renaming a node changes nothing. */
export function subjectOf(document: TintypeDocument, output: string): TintypeDocument {
  const needed = ancestryOf(document, output);
  const nodes = document.nodes
    .filter(({ id }) => needed.has(id))
    .map(({ position: _position, label: _label, ...node }) => node);
  return { ...document, nodes, output };
}

/**
 * The smallest power of two at which `picture` covers `box`. Thumbnails of about one size then
 * share the engine's reduced copy of the photo.
 */
export function scaleToCover(picture: Size, box: Size): number {
  const exact = Math.max(box.width / picture.width, box.height / picture.height);
  return Math.min(1, 2 ** Math.ceil(Math.log2(exact)));
}
