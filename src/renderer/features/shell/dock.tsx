import surfaces from '../../base/controls/surfaces.module.css';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { Panel, Separator, usePanelRef } from 'react-resizable-panels';
import type { PanelSize } from 'react-resizable-panels';
import type { DockSide } from '../../state/commands/contributions.ts';
import { DOCKS, panelsAt } from './docks.ts';
import { updateDock, useDocks } from '../../state/layout.ts';
import styles from './shell.module.css';
import { Slot } from '../../base/controls/slot.tsx';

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
          <section className={styles.dock} aria-label={title}>
            <Slot components={panels} />
          </section>
        )}
      </Panel>
      {side === 'left' && handle}
    </>
  );
}
