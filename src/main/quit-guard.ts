import { app, dialog } from 'electron';
import type { Desktop } from '../service/host.ts';

const [KEEP, QUIT] = [0, 1];

/** Makes quitting ask first, for as long as an export handed to the result is running. */
export function guardQuitting(): Desktop['guardExport'] {
  let running = 0;
  let state: 'guarding' | 'asking' | 'agreed' = 'guarding';

  async function ask(): Promise<void> {
    state = 'asking';
    const { response } = await dialog.showMessageBox({
      type: 'warning',
      message: 'An export is still running.',
      detail: 'If you quit now, its file will not be written. Your edits are kept.',
      buttons: ['Keep Exporting', 'Quit'],
      defaultId: KEEP,
      cancelId: KEEP,
    });
    state = response === QUIT ? 'agreed' : 'guarding';
    if (state === 'agreed') app.quit();
  }

  app.on('before-quit', (event) => {
    if (running === 0 || state === 'agreed') return;
    event.preventDefault();
    if (state === 'guarding') void ask();
  });

  return (exporting) => {
    const end = (): void => void running--;
    running++;
    exporting.then(end, end);
  };
}
