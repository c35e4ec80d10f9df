import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { Slot } from '../../base/controls/slot.tsx';
import { contributions } from '../../state/commands/contributions.ts';
import { Canvas } from '../canvas/index.ts';
import { Dock } from './dock.tsx';
import styles from './shell.module.css';
import { useHostStatus } from '../../state/host-status.ts';
import { Tooltip } from 'radix-ui';
import { Toasts } from '../../base/controls/toasts.tsx';
import { hasPhoto, usePhotos } from '../../state/photos/store.ts';
import { EmptyState } from './empty-state.tsx';
import { useView } from '../../state/layout.ts';
import { Toolbar } from './toolbar.tsx';

export function EditView(): ReactNode {
  return (
    <Group orientation="horizontal">
      <Dock side="left" />
      <Panel id="middle" minSize={320}>
        <Group orientation="vertical">
          <Panel id="canvas" minSize={120}>
            <div className={styles.canvas}>
              <Canvas />
              <Slot components={contributions('canvasBars')} />
            </div>
          </Panel>
          <Dock side="bottom" />
        </Group>
      </Panel>
      <Dock side="right" />
    </Group>
  );
}

const BACKEND_TITLES = { cpu: 'CPU', metal: 'Metal' };

export function BackendFacts(): ReactNode {
  const backend = useHostStatus(({ status }) => status?.backend);
  if (!backend) return null;
  const { name, device, fallbackReason } = backend;
  return (
    <span title={[device, fallbackReason].filter(Boolean).join('\n')}>
      {BACKEND_TITLES[name]}
      {fallbackReason && ` (${fallbackReason.replace(/\.$/, '')})`}
    </span>
  );
}

export function Shell(): ReactNode {
  const editing = usePhotos(() => hasPhoto());
  const viewId = useView((view) => view.id);
  const view = contributions('views').find(({ id }) => id === viewId);
  return (
    <Tooltip.Provider delayDuration={500}>
      <div className={styles.shell}>
        <Toolbar />
        <main className={styles.view}>
          {view && (editing || view.withoutPhoto) ? (
            <Slot key={view.id} components={[view.Component]} />
          ) : (
            <EmptyState />
          )}
        </main>
        {editing && <Slot components={contributions('strips')} />}
        <footer className={styles.status}>
          <Slot components={contributions('statusItems')} />
        </footer>
      </div>
      <Slot components={contributions('dialogs')} />
      <Toasts />
    </Tooltip.Provider>
  );
}
