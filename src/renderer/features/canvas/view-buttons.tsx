import { SquareSplitHorizontal, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { compare } from './compare.tsx';
import { splitView } from './split-view.tsx';
import { useCanvas } from '../../state/canvas/store.ts';

export const showClipping: Command = {
  id: 'show-clipping',
  title: 'Clipping warnings',
  menu: 'View',
  shortcut: 'J',
  enabled: hasPhoto,
  checked: () => Boolean(useCanvas.getState().marksClipping),
  run: () => useCanvas.setState(({ marksClipping }) => ({ marksClipping: !marksClipping })),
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
