import { useShallow } from 'zustand/shallow';
import type { GraphNode } from '../../../../core/document/schema.ts';
import { companionsOf } from '../../../../core/editing/edit-chain.ts';
import { findNode } from '../../../../core/graph/edit-nodes.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { currentPhoto, usePhotos } from '../../../state/photos/store.ts';

/** The selected nodes and the masks that limit them, which are what can be worked on the photo. */
export function activeNodes(photo: Photo | undefined = currentPhoto()): GraphNode[] {
  if (!photo) return [];
  const { document, selection } = photo;
  const selected = selection.flatMap((id) => findNode(document, id) ?? []);
  const sides = selected.flatMap((node) => (node.bypass ? [] : companionsOf(document, node)));
  return [...new Set([...selected, ...sides])].filter(({ bypass }) => !bypass);
}

/** Only those that `matter`, so that a drag of any other node renders nothing here. */
export function useActiveNodes(matters: (node: GraphNode) => boolean): GraphNode[] {
  return usePhotos(useShallow((state) => activeNodes(currentPhoto(state)).filter(matters)));
}
