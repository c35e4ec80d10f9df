import { create } from 'zustand';
import { hasCode } from '../../core/api/reply.ts';
import { messageOf } from '../../core/errors.ts';
import { dismissToast, showError } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { refreshRecent } from '../photos/recent-files.ts';
import { currentPhoto, isEdited, usePhotos } from '../photos/store.ts';
import type { Photo, PhotosState } from '../photos/store.ts';
import { createWriteBehind } from './write-behind.ts';

export const useKeeping = create<{ readonly failing: boolean }>(() => ({ failing: false }));

const writes = createWriteBehind((error) => {
  const failing = error !== undefined;
  if (failing === useKeeping.getState().failing) return;
  useKeeping.setState({ failing });
  if (!failing) dismissToast('keeping');
  // A host that has gone has a message of its own.
  else if (!hasCode(error, 'disconnected')) {
    showError(
      `Your edits are not being kept, so save them elsewhere. ${messageOf(error)}`,
      'keeping',
    );
  }
});

function keepEdits(photo: Photo): void {
  const { path, document } = photo;
  writes.request(path, () =>
    host.call('session.keepEdits', { path, document: isEdited(photo) ? document : undefined }),
  );
}

/** For a file whose edits have gone to another. */
export function forgetEdits(path: string): void {
  writes.request(path, () => host.call('session.keepEdits', { path }));
}

/** Sends the host each change to a photo's edits, from now on. */
export function keepEditsAsTheyChange(): void {
  usePhotos.subscribe(({ photos }, earlier) => {
    if (photos === earlier.photos) return;
    const before = new Map(earlier.photos.map((photo) => [photo.id, photo]));
    for (const photo of photos) {
      const { document, saved } = before.get(photo.id) ?? photo;
      if (document !== photo.document || saved !== photo.saved) keepEdits(photo);
    }
    // A photo that was closed may be opened again at once.
    if (photos.length < earlier.photos.length) void writes.flush();
  });
  // No one of these is sure to come as a window closes.
  for (const event of ['beforeunload', 'pagehide', 'visibilitychange']) {
    window.addEventListener(event, () => void writes.flush());
  }
}

function sameFiles(a: PhotosState, b: PhotosState): boolean {
  return (
    a.currentId === b.currentId &&
    a.photos.length === b.photos.length &&
    a.photos.every(({ path }, index) => path === b.photos[index]?.path)
  );
}

function keepOpenFiles(state: PhotosState): void {
  writes.request('open files', async () => {
    const paths = state.photos.map(({ path }) => path);
    await host.call('session.keepOpen', { paths, current: currentPhoto(state)?.path });
    void refreshRecent();
  });
}

/** Sends the host the list of open files, now and whenever it changes. */
export function keepOpenFilesAsTheyChange(): void {
  const state = usePhotos.getState();
  if (state.photos.length > 0) keepOpenFiles(state);
  usePhotos.subscribe((now, earlier) => sameFiles(now, earlier) || keepOpenFiles(now));
}
