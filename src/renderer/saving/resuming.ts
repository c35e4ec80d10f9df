import { showError, showToast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { acceptFiles } from '../photos/opening.ts';
import { refreshRecent } from '../photos/recent-files.ts';
import { keepEditsAsTheyChange, keepOpenFilesAsTheyChange } from './keeping.ts';

let resumed = false;

export function hasResumed(): boolean {
  return resumed;
}

async function reopenFiles(): Promise<void> {
  const { files, current } = await host.call('session.restore');
  const opened = files.filter((file) => !('error' in file));
  const errors = files.flatMap((file) => ('error' in file ? [file.error] : []));
  // An unplugged card can take hundreds with it.
  if (errors.length > 0) {
    const count =
      errors.length === 1
        ? 'A photo that was open is'
        : `${errors.length} photos that were open are`;
    showToast({ kind: 'warning', message: `${count} left out. ${errors[0]}` });
  }
  await acceptFiles(opened, current);
}

/**
 * Brings back the photos that were open, before any that this launch was given. Until then the list
 * of open files is not written, since it would be empty.
 */
export function resumeSession(): void {
  host.on('session.warning', ({ message }) => showToast({ kind: 'warning', message }));
  keepEditsAsTheyChange();
  void refreshRecent();
  void reopenFiles()
    .catch(showError)
    .then(() => {
      resumed = true;
      keepOpenFilesAsTheyChange();
      host.on('files.opened', ({ files }) => void acceptFiles(files));
    });
}
