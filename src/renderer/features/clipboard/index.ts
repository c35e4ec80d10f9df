import type { Command } from '../../state/commands/command.ts';
import { runCommand } from '../../state/commands/command.ts';
import { isDialogOpen, isInField } from '../../state/commands/keyboard.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { copyCurrentPicture } from './copy-picture.ts';
import { openClipboard, openPasted } from './paste-picture.ts';

const copyPicture: Command = {
  id: 'copy-picture',
  title: 'Copy picture',
  menu: 'Edit',
  enabled: hasPhoto,
  run: copyCurrentPicture,
};

const pastePicture: Command = {
  id: 'paste-picture',
  title: 'Paste as a new photo',
  menu: 'Edit',
  run: openClipboard,
};

function isUnclaimed(event: ClipboardEvent): boolean {
  return !event.defaultPrevented && !isDialogOpen();
}

/** ⌘C and ⌘V, and the Edit menu's own items, reach the picture when nothing else wants them. */
function listenToClipboard(): void {
  window.addEventListener('copy', (event) => {
    if (!isUnclaimed(event) || isInField() || !hasPhoto() || getSelection()?.toString()) return;
    event.preventDefault();
    void runCommand(copyPicture);
  });
  window.addEventListener('paste', (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    const isForField = isInField() && event.clipboardData?.types.includes('text/plain');
    if (!isUnclaimed(event) || isForField || files.length === 0) return;
    event.preventDefault();
    void openPasted(files);
  });
}

export const clipboard: Feature = {
  commands: [copyPicture, pastePicture],
  listeners: [listenToClipboard],
};
