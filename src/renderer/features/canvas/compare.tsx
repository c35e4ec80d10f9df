import type { ReactNode } from 'react';
import surfaces from '../../base/controls/surfaces.module.css';
import { useCanvas } from '../../state/canvas/store.ts';
import type { Command } from '../../state/commands/command.ts';
import { currentPhoto, hasPhoto, usePhotos } from '../../state/photos/store.ts';

export const compare: Command = {
  id: 'compare',
  title: 'Compare with the original',
  menu: 'View',
  shortcut: '\\',
  enabled: hasPhoto,
  checked: () => useCanvas.getState().comparing,
  run: () => useCanvas.setState(({ comparing }) => ({ comparing: !comparing })),
  hold: (comparing) => useCanvas.setState({ comparing }),
};

/** Otherwise a slider would seem to do nothing. */
export function stopComparingOnEdit(): void {
  usePhotos.subscribe((state, before) => {
    const edited = currentPhoto(state)?.document !== currentPhoto(before)?.document;
    if (edited && useCanvas.getState().comparing) useCanvas.setState({ comparing: false });
  });
}

export function OriginalBadge(): ReactNode {
  const comparing = useCanvas((state) => state.comparing);
  return <div role="status">{comparing && <p className={surfaces.badge}>Original</p>}</div>;
}
