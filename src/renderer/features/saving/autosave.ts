import { create } from 'zustand';
import { hasCode } from '../../../core/api/reply.ts';
import { messageOf } from '../../../core/errors.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { createWriteBehind, flushOnLeaving } from '../../base/storage/write-behind.ts';
import { isMidGesture, replaceHistory } from '../../state/photos/editing.ts';
import { startHistory } from '../../state/photos/history.ts';
import type { Photo } from '../../state/photos/photo.ts';
import {
  beginEditing,
  closeFiles,
  currentPhoto,
  listedFiles,
  updatePhotos,
  usePhotos,
} from '../../state/photos/store.ts';
import { Ledger, type Arrival } from './ledger.ts';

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
  const { currentId = '' } = usePhotos.getState();
  updatePhotos([...arrivals.keys()], ({ id, document, history }) => ({
    ...arrivals.get(id),
    ...(id === currentId ? { document, history } : { selection: [] }),
  }));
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
  const replaced = listedFiles().find((file) => file.path === path);
  if (replaced && replaced.id !== id) closeFiles([replaced.id]);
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

/** The ledger follows only photos, so a file that it has business with becomes one. */
function followUnshownFiles(): void {
  const files = [...usePhotos.getState().unshown.values()];
  beginEditing(files.filter((file) => ledger.concerns(file)).map(({ id }) => id));
}

/** From now on, keeps each change to a photo's edits, and shows those of other windows. */
export function startAutosave(): void {
  host.on('edits.changed', ({ files }) => {
    ledger.hear(files);
    followUnshownFiles();
  });
  let noted = usePhotos.getInitialState();
  usePhotos.subscribe(() => {
    // Not as the listener is given them: another listener may have changed them again.
    const [earlier, now] = [noted, usePhotos.getState()];
    noted = now;
    for (const [id, photo] of now.photos) if (photo !== earlier.photos.get(id)) ledger.note(photo);
    if (now.ids !== earlier.ids) {
      ledger.closeAllBut([...now.photos.values()]);
      // A photo that was closed, or saved as a document, may be opened again at once.
      if (now.ids.length <= earlier.ids.length) void writes.flush();
      followUnshownFiles();
    }
    const unwritten = ledger.hasUnwritten;
    if (unwritten !== useAutosave.getState().unwritten) useAutosave.setState({ unwritten });
  });

  flushOnLeaving(writes);
  window.addEventListener('beforeunload', (event) => {
    if (ledger.hasUnwritten) event.preventDefault();
  });
}
