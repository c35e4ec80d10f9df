import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { loadCoreImageFilters } from '../../state/filters/core-image.ts';
import { watchHost, watchMetal } from '../../state/host-status.ts';
import { DOCK_SIDES, toggleDock } from './dock.tsx';
import { openSample } from './sample.tsx';
import { BackendFacts, EditView } from './shell.tsx';

/** A browser's tab names the app too. A Mac's window names only its file, and stands for it. */
function keepWindowTitle(): void {
  usePhotos.subscribe((now, before) => {
    const { name, path } = currentPhoto(now) ?? {};
    if (path === currentPhoto(before)?.path) return;
    if (host.name === 'web') document.title = name ? `${name} – Tintype` : 'Tintype';
    else {
      document.title = name ?? 'Tintype';
      host.call('desktop.showFile', { path }).catch(showError);
    }
  });
}

export { Shell } from './shell.tsx';

export const shell: Feature = {
  commands: [openSample, ...DOCK_SIDES.map(toggleDock)],
  views: [{ id: 'edit', title: 'Edit', Component: EditView }],
  statusItems: [BackendFacts],
  listeners: [watchHost, watchMetal, loadCoreImageFilters, keepWindowTitle],
};
