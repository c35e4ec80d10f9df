import { SquareSplitHorizontal, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { IconButton } from '../../base/controls/button.tsx';
import surfaces from '../../base/controls/surfaces.module.css';
import { setComparing, toggleClipping, useCanvas, viewNode } from '../../state/canvas/store.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { currentPhoto, hasPhoto, useCurrentPhoto, usePhotos } from '../../state/photos/store.ts';
import { splitView } from './split-view.tsx';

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

export const compare: Command = {
  id: 'compare',
  title: 'Compare with the original',
  menu: 'View',
  shortcut: '\\',
  enabled: hasPhoto,
  checked: () => useCanvas.getState().comparing,
  run: () => setComparing(!useCanvas.getState().comparing),
  hold: setComparing,
};

/** Otherwise a slider would seem to do nothing. */
export function stopComparingOnEdit(): void {
  usePhotos.subscribe((state, before) => {
    const edited = currentPhoto(state)?.document !== currentPhoto(before)?.document;
    if (edited && useCanvas.getState().comparing) setComparing(false);
  });
}

export function OriginalBadge(): ReactNode {
  const comparing = useCanvas((state) => state.comparing);
  return <div role="status">{comparing && <p className={surfaces.badge}>Original</p>}</div>;
}

export const showClipping: Command = {
  id: 'show-clipping',
  title: 'Clipping warnings',
  menu: 'View',
  shortcut: 'J',
  enabled: hasPhoto,
  checked: () => Boolean(useCanvas.getState().marksClipping),
  run: toggleClipping,
};

export function ViewButtons(): ReactNode {
  const comparing = useCanvas((state) => state.comparing);
  const isSplit = useCanvas(({ split }) => split !== undefined);
  const marksClipping = useCanvas((state) => state.marksClipping);
  return (
    <div>
      <CommandButton command={compare} variant="quiet" pressed={comparing}>
        Compare
      </CommandButton>
      <CommandButton command={splitView} icon={SquareSplitHorizontal} pressed={isSplit} />
      <CommandButton command={showClipping} icon={TriangleAlert} pressed={marksClipping} />
    </div>
  );
}
