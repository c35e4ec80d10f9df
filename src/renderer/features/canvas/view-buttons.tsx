import { SquareSplitHorizontal, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import surfaces from '../../base/controls/surfaces.module.css';
import { setComparing, toggleClipping, useCanvas } from '../../state/canvas/store.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { currentPhoto, hasPhoto, usePhotos } from '../../state/photos/store.ts';
import { splitView } from './split-view.tsx';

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
