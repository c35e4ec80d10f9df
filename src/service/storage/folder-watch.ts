import { statSync, watch, type FSWatcher } from 'node:fs';

const GATHER_MILLISECONDS = 40;
const LOOK_MILLISECONDS = 500;

/**
 * Tells `listener` which of a folder's files have changed, a few at a time, until `signal` ends it.
 * The folder may come and go. When it appears, the listener is given no names: any may have changed.
 */
export function watchFolder(
  folder: string,
  signal: AbortSignal,
  listener: (names?: ReadonlySet<string>) => void,
): void {
  let watched: { readonly inode: number; readonly watcher: FSWatcher } | undefined;
  let changed = new Set<string>();

  function tell(): void {
    const names = changed;
    changed = new Set();
    if (!signal.aborted) listener(names);
  }

  function note(_: string, name: string | null): void {
    // Hidden files are drafts and locks.
    if (!name || name.startsWith('.')) return;
    if (changed.size === 0) setTimeout(tell, GATHER_MILLISECONDS).unref();
    changed.add(name);
  }

  function stop(): void {
    watched?.watcher.close();
    watched = undefined;
  }

  /** Gives whether it has only now begun to watch. */
  function look(): boolean {
    try {
      const inode = statSync(folder).ino;
      if (inode === watched?.inode) return false;
      stop();
      watched = { inode, watcher: watch(folder, { persistent: false }, note).on('error', stop) };
      return true;
    } catch {
      stop();
      return false;
    }
  }

  look();
  const looking = setInterval(() => look() && listener(), LOOK_MILLISECONDS).unref();
  signal.addEventListener('abort', () => {
    clearInterval(looking);
    stop();
  });
}
