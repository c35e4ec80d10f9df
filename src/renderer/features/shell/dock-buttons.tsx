import type { ReactNode } from 'react';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { DOCKS, DOCK_SIDES, panelsAt, toggleDock } from './docks.ts';
import { useDocks, useView } from '../../state/layout.ts';

export function DockButtons(): ReactNode {
  const docks = useDocks();
  const editing = useView(({ id }) => id === 'edit');
  return (
    <div>
      {DOCK_SIDES.filter((side) => panelsAt(side).length > 0).map((side) => (
        <CommandButton
          key={side}
          command={toggleDock(side)}
          icon={DOCKS[side].icon}
          pressed={editing && !docks[side].collapsed}
        />
      ))}
    </div>
  );
}
