// The data folder lists the files that are open in any window. The next launch opens them again, and
// no export may replace them.

import { host } from '../../base/host/client.ts';
import { createWriteBehind, flushOnLeaving } from '../../base/storage/write-behind.ts';
import { refreshRecent } from '../../state/opening/recent-files.ts';
import { currentPhoto, listedFiles, usePhotos } from '../../state/photos/store.ts';

// A data folder that cannot be written is reported for the edits' sake, and once is enough.
const writes = createWriteBehind(() => undefined);

function openPaths(): string[] {
  return listedFiles().map(({ path }) => path);
}

/** Lists this window's files, now and whenever they change. `restored` is the list that it began with. */
export function listOpenFilesAsTheyChange(restored: readonly string[]): void {
  const ours = new Set(restored);

  async function write(): Promise<void> {
    const paths = openPaths();
    const open = new Set(paths);
    const closed = [...ours].filter((path) => !open.has(path));
    for (const path of paths) ours.add(path);
    await host.call('session.keepOpen', { paths, closed, current: currentPhoto()?.path });
    for (const path of closed) ours.delete(path);
    void refreshRecent();
  }

  /** Puts back what another window has closed, and this one still has open. */
  async function relist(): Promise<void> {
    const listed = new Set(await host.call('session.listed'));
    const paths = openPaths();
    if (paths.every((path) => listed.has(path))) return;
    for (const path of paths) ours.add(path);
    await host.call('session.keepOpen', { paths, closed: [] });
  }

  if (openPaths().length > 0) writes.request('list', write);
  usePhotos.subscribe((now, earlier) => {
    if (now.currentId !== earlier.currentId || now.ids !== earlier.ids)
      writes.request('list', write);
  });
  host.on('session.changed', ({ part }) => {
    if (part === 'open') writes.request('relist', relist);
  });
  flushOnLeaving(writes);
}
