import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { IconButton } from '../../base/controls/button.tsx';
import surfaces from '../../base/controls/surfaces.module.css';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { currentPhoto, useCurrentPhoto, usePhotos } from '../../state/photos/store.ts';

export function forgetLostNode(): void {
  usePhotos.subscribe((state, before) => {
    const { viewedNode } = useCanvas.getState();
    if (viewedNode === undefined) return;
    const photo = state.currentId === before.currentId ? currentPhoto(state) : undefined;
    if (!photo || !findNode(photo.document, viewedNode)) viewNode(undefined);
  });
}

export function ViewedNodeChip(): ReactNode {
  const id = useCanvas(({ comparing, viewedNode }) => (comparing ? undefined : viewedNode));
  const label = useCurrentPhoto(({ document }) => {
    const node = findNode(document, id);
    return node && labelOf(node);
  });
  if (label === undefined) return null;
  return (
    <div className={surfaces.badge} data-controls>
      Viewing {label}
      <IconButton icon={X} label="Back to the result" onClick={() => viewNode(undefined)} />
    </div>
  );
}
