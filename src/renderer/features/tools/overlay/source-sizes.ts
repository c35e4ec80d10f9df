import { create } from 'zustand';
import type { GraphNode, TintypeDocument } from '../../../../core/document/schema.ts';
import type { SourceSize } from '../../../../core/editing/placement.ts';
import type { Size } from '../../../../core/geometry.ts';
import { outputSizeOf } from '../../../state/canvas/request-preview.ts';
import { sourceSizeOf } from '../../../state/canvas/shown-document.ts';
import type { Photo } from '../../../state/photos/photo.ts';

/** Of second pictures and stacks. Undefined from when the engine is asked until it answers. */
const sizes = new WeakMap<GraphNode, Size | undefined>();

/** Rises with each size that is learnt. */
export const useSizesLearnt = create<number>(() => 0);

async function learnSizeOf(node: GraphNode, document: TintypeDocument): Promise<void> {
  sizes.set(node, undefined);
  sizes.set(node, await outputSizeOf(document, node.id));
  useSizesLearnt.setState((count) => count + 1, true);
}

/** Asks the engine about a picture that it does not know, and knows it once `useSizesLearnt` rises. */
export function everySourceSizeOf(photo: Photo): SourceSize {
  const own = sourceSizeOf(photo);
  return (path, node) => {
    const size = own(path, node) ?? sizes.get(node);
    if (!size && !sizes.has(node)) void learnSizeOf(node, photo.document);
    return size;
  };
}
