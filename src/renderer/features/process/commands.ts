import { outdatedNodes, updateProcess } from '../../../core/editing/update-process.ts';
import type { Command } from '../../state/commands/command.ts';
import { commitToPhotos } from '../../state/photos/editing.ts';
import type { ListedFile } from '../../state/photos/photo.ts';
import { selectedFiles } from '../../state/photos/store.ts';

export const UPDATE_TITLE = 'Update to the current process';

/** One undo step in each. */
export function updateFiles(files: readonly ListedFile[]): void {
  commitToPhotos(files, UPDATE_TITLE, ({ document }) => updateProcess(document));
}

function outdatedSelection(): ListedFile[] {
  return selectedFiles().filter(({ document }) => outdatedNodes(document).length > 0);
}

export const updateSelection: Command = {
  id: 'update-process',
  title: UPDATE_TITLE,
  menu: 'Adjust',
  detail() {
    const { length } = outdatedSelection();
    return length > 1 ? `(${length} photos)` : undefined;
  },
  enabled: () => outdatedSelection().length > 0,
  run: () => updateFiles(outdatedSelection()),
};
