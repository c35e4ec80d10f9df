import { create } from 'zustand';
import { hasCode } from '../../../core/api/reply.ts';
import { messageOf } from '../../../core/errors.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { isMidGesture, replaceHistory } from '../../state/photos/editing.ts';
import { startHistory } from '../../state/photos/history.ts';
import { closePhotos, currentPhoto, samePaths, usePhotos } from '../../state/photos/store.ts';
import type { Photo } from '../../state/photos/store.ts';
import { Ledger } from './ledger.ts';
import type { Arrival } from './ledger.ts';
import { createWriteBehind, flushOnLeaving } from '../../base/storage/write-behind.ts';

/** A write that is quicker than this is not shown. */
const PATIENCE_MILLISECONDS = 700;

interface AutosaveState {
  /** Some edit has yet to reach the data folder. */
  readonly unwritten: boolean;
  /** Writing it is taking a while. */
  readonly isSlow: boolean;
  readonly failing: boolean;
}

export const useAutosave = create<AutosaveState>(() => ({
  unwritten: false,
  isSlow: false,
  failing: false,
}));

const writes = createWriteBehind((error) => {
  const failing = error !== undefined;
  if (failing === useAutosave.getState().failing) return;
  useAutosave.setState({ failing });
  if (!failing) dismissToast('keeping');
  // A host that has gone has a message of its own.
  else if (!hasCode(error, 'disconnected')) {
    showError(
      `Your edits are not being kept, so save them elsewhere. ${messageOf(error)}`,
      'keeping',
    );
  }
});

const ledger = new Ledger({
  call: (name, ...args) => host.call(name, ...args),
  wantExchange: () => writes.request('edits', exchange),
  show: showArrivals,

  isBusy(id) {
    const photo = id === usePhotos.getState().currentId && currentPhoto();
    return photo ? isMidGesture(photo) : false;
  },

  reportCollision(name, collisions) {
    const what = new Intl.ListFormat('en-GB').format(collisions);
    const message = `Another window also changed ${what} of “${name}”. This window’s version is shown, and the other’s is in History.`;
    showToast({ kind: 'warning', message }, 'collision');
  },
});

async function exchange(): Promise<void> {
  // A change to many photos is noted one photo at a time, and is to be kept as one.
  await Promise.resolve();
  const slow = (): void => useAutosave.setState({ isSlow: ledger.hasUnwritten });
  const timer = setTimeout(slow, PATIENCE_MILLISECONDS);
  try {
    await ledger.exchange();
  } finally {
    clearTimeout(timer);
    useAutosave.setState({ unwritten: ledger.hasUnwritten, isSlow: false });
  }
}

function showArrivals(arrivals: ReadonlyMap<string, Arrival>): void {
  const { currentId = '', photos } = usePhotos.getState();

  function changed(photo: Photo): Photo {
    const arrival = arrivals.get(photo.id);
    if (!arrival) return photo;
    if (photo.id !== currentId) return { ...photo, ...arrival, selection: [] };
    return { ...photo, ...arrival, document: photo.document, history: photo.history };
  }

  usePhotos.setState({ photos: photos.map(changed) });
  // The photo that is showing gets its history apart, since a tool may be at work on it.
  const shown = arrivals.get(currentId);
  if (shown) replaceHistory(currentId, shown.history);
}

/** For a file whose edits are going to another, just before its photo leaves it. */
export function forgetEdits(photo: Photo): void {
  const { saved: document } = photo;
  ledger.note({ ...photo, document, history: startHistory({ label: 'Open', document }) });
}

/** Closes the photo that was open from a file which photo `id` has been saved over, edits and all. */
export function closeReplaced(path: string, id: string): void {
  ledger.supersede(path, id);
  const replaced = usePhotos.getState().photos.find((photo) => photo.path === path);
  if (replaced && replaced.id !== id) closePhotos([replaced.id]);
}

/** Resolves once every edit so far has been written, however many tries that takes. */
export async function whenAutosaved(): Promise<void> {
  await writes.flush();
  if (!ledger.hasUnwritten) return;
  await new Promise<void>((resolve) => {
    const stop = useAutosave.subscribe(({ unwritten }) => {
      if (unwritten) return;
      stop();
      resolve();
    });
  });
}

/** From now on, keeps each change to a photo's edits, and shows those of other windows. */
export function startAutosave(): void {
  host.on('edits.changed', ({ files }) => ledger.hear(files));
  let noted: readonly Photo[] = [];
  usePhotos.subscribe(() => {
    // Not as the listener is given them: another listener may have changed them again.
    const [earlier, { photos }] = [noted, usePhotos.getState()];
    if (photos === earlier) return;
    noted = photos;
    for (const [index, photo] of photos.entries()) if (photo !== earlier[index]) ledger.note(photo);
    if (!samePaths(photos, earlier)) ledger.closeAllBut(photos);
    // A photo that was closed, or saved as a document, may be opened again at once.
    if (photos.length <= earlier.length && !samePaths(photos, earlier)) void writes.flush();
    const unwritten = ledger.hasUnwritten;
    if (unwritten !== useAutosave.getState().unwritten) useAutosave.setState({ unwritten });
  });

  flushOnLeaving(writes);
  window.addEventListener('beforeunload', (event) => {
    if (ledger.hasUnwritten) event.preventDefault();
  });
}
