import { host } from '../../base/host/client.ts';
import { actingOn, type Command } from '../../state/commands/command.ts';
import { openChosen } from '../../state/opening/opening.ts';
import { canUndo, isMidGesture, travelHistory } from '../../state/photos/editing.ts';
import type { Photo } from '../../state/photos/photo.ts';
import {
  closeFiles,
  currentPhoto,
  hasPhoto,
  selectedFiles,
  showNeighbor,
  usePhotos,
} from '../../state/photos/store.ts';

export const open: Command = {
  id: 'open',
  title: 'Open…',
  menu: 'File',
  shortcut: 'CmdOrCtrl+O',
  run: openChosen,
};

/** Nothing is asked, since unsaved edits are kept and return with their photo. */
export const closePhoto: Command = {
  id: 'close-photo',
  get title() {
    const { length } = selectedFiles();
    return length > 1 ? `Close ${length} photos` : 'Close photo';
  },
  menu: 'File',
  // A browser keeps ⌘W for its tab.
  shortcut: host.name === 'web' ? 'Alt+CmdOrCtrl+W' : 'CmdOrCtrl+W',
  enabled: hasPhoto,
  run: () => closeFiles(selectedFiles().map(({ id }) => id)),
};

export const closeAll: Command = {
  id: 'close-all-photos',
  title: 'Close all photos',
  menu: 'File',
  enabled: hasPhoto,
  run: () => closeFiles(usePhotos.getState().ids),
};

export const undo: Command = {
  id: 'undo',
  title: 'Undo',
  menu: 'Edit',
  shortcut: 'CmdOrCtrl+Z',
  detail: () => (canUndo() ? currentPhoto()?.history.present.label : undefined),
  enabled: canUndo,
  run: () => travelHistory(-1),
};

export const redo: Command = {
  id: 'redo',
  title: 'Redo',
  menu: 'Edit',
  shortcut: 'Shift+CmdOrCtrl+Z',
  otherShortcut: 'CmdOrCtrl+Y',
  detail: () => currentPhoto()?.history.future[0]?.label,
  enabled: () => Boolean(currentPhoto()?.history.future.length),
  run: () => travelHistory(1),
};

/** Not in the middle of a drag, the rest of which would land on the other photo. */
function canSwitch(photo: Photo): boolean {
  return usePhotos.getState().ids.length > 1 && !isMidGesture(photo);
}

export const nextPhoto: Command = {
  id: 'next-photo',
  title: 'Next photo',
  menu: 'View',
  shortcut: 'CmdOrCtrl+]',
  ...actingOn(currentPhoto, () => showNeighbor(1), canSwitch),
};

export const previousPhoto: Command = {
  id: 'previous-photo',
  title: 'Previous photo',
  menu: 'View',
  shortcut: 'CmdOrCtrl+[',
  ...actingOn(currentPhoto, () => showNeighbor(-1), canSwitch),
};
