import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { Toasts } from '../controls/toasts.tsx';
import { contributions } from '../feature.ts';
import { hasPhoto, usePhotos } from '../photos/store.ts';
import { EmptyState } from './empty-state.tsx';
import { useView } from './layout-store.ts';
import styles from './shell.module.css';
import { Slot } from './slot.tsx';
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
