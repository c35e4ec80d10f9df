import { FolderOpen, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Slot } from '../../base/controls/slot.tsx';
import { host } from '../../base/host/client.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { contributions } from '../../state/commands/contributions.ts';
import { IS_MAC } from '../../state/commands/keyboard.ts';
import { showView, useView } from '../../state/layout.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { AppMenu, showPalette } from '../menus/index.ts';
import { open } from '../photos/index.tsx';
import { DockButtons } from './dock.tsx';
import styles from './toolbar.module.css';

function ViewSwitch(): ReactNode {
  const id = useView((view) => view.id);
  const options = contributions('views')
    .filter((view) => !view.transient || view.id === id)
    .map((view) => ({ value: view.id, label: view.title }));
  if (options.length < 2) return null;
  return <SegmentedControl label="View" value={id} options={options} onChange={showView} />;
}

export function Toolbar(): ReactNode {
  const name = useCurrentPhoto((photo) => photo.name);
  const inBrowser = host.name === 'web';

  return (
    <header className={styles.toolbar}>
      <div className={styles.start} data-traffic-lights={!inBrowser && IS_MAC}>
        <div>
          {inBrowser && <AppMenu />}
          <CommandButton command={open} icon={FolderOpen} />
        </div>
        <h1 className={styles.name}>{name ?? 'Tintype'}</h1>
      </div>
      <ViewSwitch />
      {name && (
        <div className={styles.end}>
          <CommandButton command={showPalette} icon={Search} />
          <Slot components={contributions('toolbarItems')} />
          <DockButtons />
        </div>
      )}
    </header>
  );
}
