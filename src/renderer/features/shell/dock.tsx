import { PanelBottom, PanelLeft, PanelRight, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Panel, Separator, usePanelRef, type PanelSize } from 'react-resizable-panels';
import { Slot } from '../../base/controls/slot.tsx';
import surfaces from '../../base/controls/surfaces.module.css';
import shared from '../../base/theme/shared.module.css';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { contributions, type DockSide } from '../../state/commands/contributions.ts';
import { updateDock, useDocks, useView } from '../../state/layout.ts';
import { hasPhoto } from '../../state/photos/store.ts';

interface DockSpec {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly minSize: number;
  readonly maxSize: number | `${number}%`;
  readonly shortcut: string;
}

// prettier-ignore
const DOCKS: Readonly<Record<DockSide, DockSpec>> = {
  left: { title: 'Left panel', icon: PanelLeft, minSize: 180, maxSize: 400, shortcut: 'Alt+CmdOrCtrl+1' },
  bottom: { title: 'Bottom panel', icon: PanelBottom, minSize: 140, maxSize: '75%', shortcut: 'Alt+CmdOrCtrl+2' },
  right: { title: 'Right panel', icon: PanelRight, minSize: 264, maxSize: 480, shortcut: 'Alt+CmdOrCtrl+3' },
};

export const DOCK_SIDES = Object.keys(DOCKS) as readonly DockSide[];

function panelsAt(side: DockSide): ComponentType[] {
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

/** One side's panels with the handle that resizes them. */
export function Dock({ side }: { readonly side: DockSide }): ReactNode {
  const { title, minSize, maxSize } = DOCKS[side];
  const panel = usePanelRef();
  const collapsed = useDocks((docks) => docks[side].collapsed);
  const [initial] = useState(() => useDocks.getState()[side]);

  useEffect(
    () =>
      useDocks.subscribe(({ [side]: dock }) => {
        if (!panel.current || dock.collapsed === panel.current.isCollapsed()) return;
        if (dock.collapsed) panel.current.collapse();
        else panel.current.resize(dock.size);
      }),
    [panel, side],
  );

  function remember({ inPixels: size }: PanelSize): void {
    updateDock(side, size === 0 ? { collapsed: true } : { collapsed: false, size });
  }

  const panels = panelsAt(side);
  if (panels.length === 0) return null;
  const handle = <Separator className={surfaces.handle} aria-label={`${title} size`} />;
  return (
    <>
      {side !== 'left' && handle}
      <Panel
        id={`${side}-dock`}
        panelRef={panel}
        collapsible
        defaultSize={initial.collapsed ? 0 : initial.size}
        minSize={minSize}
        maxSize={maxSize}
        groupResizeBehavior="preserve-pixel-size"
        onResize={remember}
      >
        {!collapsed && (
          <section className={shared.pane} aria-label={title}>
            <Slot components={panels} />
          </section>
        )}
      </Panel>
      {side === 'left' && handle}
    </>
  );
}
