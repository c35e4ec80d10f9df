import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';

/** A browser's tab names the app too. A Mac's window names only its file, and stands for it. */
export function keepWindowTitle(): void {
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
