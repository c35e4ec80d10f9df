import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { Toasts } from '../../base/controls/toasts.tsx';
import { contributions } from '../../state/commands/contributions.ts';
import { hasPhoto, usePhotos } from '../../state/photos/store.ts';
import { EmptyState } from './empty-state.tsx';
import { useView } from '../../state/layout.ts';
import styles from './shell.module.css';
import { Slot } from '../../base/controls/slot.tsx';
import { Toolbar } from './toolbar.tsx';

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
