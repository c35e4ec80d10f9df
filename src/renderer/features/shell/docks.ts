import { PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Command } from '../../state/commands/command.ts';
import { contributions } from '../../state/commands/contributions.ts';
import type { DockSide } from '../../state/commands/contributions.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { updateDock, useDocks, useView } from '../../state/layout.ts';

interface DockSpec {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly minSize: number;
  readonly maxSize: number | `${number}%`;
  readonly shortcut: string;
}

// prettier-ignore
export const DOCKS: Readonly<Record<DockSide, DockSpec>> = {
  left: { title: 'Left panel', icon: PanelLeft, minSize: 180, maxSize: 400, shortcut: 'Alt+CmdOrCtrl+1' },
  bottom: { title: 'Bottom panel', icon: PanelBottom, minSize: 140, maxSize: '75%', shortcut: 'Alt+CmdOrCtrl+2' },
  right: { title: 'Right panel', icon: PanelRight, minSize: 264, maxSize: 480, shortcut: 'Alt+CmdOrCtrl+3' },
};

export const DOCK_SIDES = Object.keys(DOCKS) as readonly DockSide[];

export function panelsAt(side: DockSide): ComponentType[] {
  return contributions('panels')
    .filter((panel) => panel.side === side)
    .map(({ Component }) => Component);
}

export function toggleDock(side: DockSide): Command {
  return {
    id: `toggle-${side}-panel`,
    title: DOCKS[side].title,
    menu: 'View',
    shortcut: DOCKS[side].shortcut,
    enabled: () => hasPhoto() && useView.getState().id === 'edit' && panelsAt(side).length > 0,
    checked: () => !useDocks.getState()[side].collapsed,
    run: () => updateDock(side, { collapsed: !useDocks.getState()[side].collapsed }),
  };
}
