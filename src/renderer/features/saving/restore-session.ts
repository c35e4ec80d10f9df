import { create } from 'zustand';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { acceptFiles } from '../../state/opening/opening.ts';
import { refreshRecent } from '../../state/opening/recent-files.ts';
import { loadPresets } from '../../state/presets/store.ts';
import { startAutosave } from './autosave.ts';
import { listOpenFilesAsTheyChange } from './open-file-list.ts';

const useSession = create(() => ({ isRestored: false }));

export function hasRestored(): boolean {
  return useSession.getState().isRestored;
}

/** Gives the paths that were listed as open. */
async function reopenFiles(): Promise<readonly string[]> {
  const { paths, files, current } = await host.call('session.restore');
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
  return paths;
}

/**
 * Brings back the photos that were open, before any that this launch was given. Until then the list
 * of open files is not written, since it would be empty.
 */
export function restoreSession(): void {
  host.on('session.warning', ({ message }) => showToast({ kind: 'warning', message }));
  host.on('session.changed', ({ part }) => {
    if (part === 'presets') loadPresets();
    if (part === 'recent') void refreshRecent();
  });
  startAutosave();
  void refreshRecent();
  void reopenFiles()
    .catch(showError)
    .then((listed) => {
      useSession.setState({ isRestored: true });
      listOpenFilesAsTheyChange(listed ?? []);
      host.on('files.opened', ({ files }) => void acceptFiles(files));
    });
}
