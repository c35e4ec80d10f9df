import { dialog, type BrowserWindow } from 'electron';

const MOST_CRASHES_A_MINUTE = 3;

/** Given the times of the crashes so far, in milliseconds, the last of which is now. */
function isCrashLoop(times: readonly number[]): boolean {
  const now = times.at(-1) ?? 0;
  return times.filter((time) => now - time < 60_000).length > MOST_CRASHES_A_MINUTE;
}

/** The new page brings back the open photos and their edits by itself. */
export function reloadAfterCrashes(window: BrowserWindow): void {
  const times: number[] = [];
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    times.push(Date.now());
    // Electron does not allow a navigation from within this event.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (!isCrashLoop(times)) return window.webContents.reload();
      window.close();
      dialog.showErrorBox(
        'The window keeps crashing',
        'Your edits are kept. Click Tintype in the Dock to try again.',
      );
    });
  });
}
