import { PASTED_NAME } from '../../../core/api/clipboard.ts';
import type { OpenOutcome } from '../../../core/api/files.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { TintypeError } from '../../../core/errors.ts';
import { dismissToast, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { actingOn, runCommand, type Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { isDialogOpen, isInField } from '../../state/commands/keyboard.ts';
import { acceptFiles, openDropped } from '../../state/opening/opening.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';

const TOAST = 'copy-picture';

/** A browser lets the clipboard be written only during a gesture, so it is given a promise. */
async function copyInBrowser(document: TintypeDocument): Promise<void> {
  const type = 'image/png';
  const picture = host
    .call('clipboard.render', { document })
    .then(({ png }) => new Blob([png], { type }));
  await navigator.clipboard.write([new ClipboardItem({ [type]: picture })]).catch(async () => {
    // If the render failed, that is the better explanation.
    await picture;
    throw new TintypeError('The browser did not let Tintype use the clipboard.');
  });
}

async function copyWithEdits({ document, name }: Photo): Promise<void> {
  showToast({ kind: 'work', message: `Copying “${name}”…` }, TOAST);
  try {
    await (host.name === 'web'
      ? copyInBrowser(document)
      : host.call('clipboard.copy', { document }));
  } finally {
    dismissToast(TOAST);
  }
  showToast({ kind: 'success', message: `Copied “${name}” with its edits.` }, TOAST);
}

/** What browsers call a picture that is on the clipboard and in no file. */
const NAMELESS = 'image.png';

function openPasted(files: readonly File[]): Promise<void> {
  return openDropped(
    files.map((file) => (file.name === NAMELESS ? new File([file], PASTED_NAME) : file)),
  );
}

async function openInBrowser(): Promise<readonly OpenOutcome[]> {
  const items = await navigator.clipboard.read().catch(() => {
    throw new TintypeError(
      'The browser did not let Tintype read the clipboard, so paste with the keyboard.',
    );
  });
  const png = await items.find(({ types }) => types.includes('image/png'))?.getType('image/png');
  return png ? host.openDropped([new File([png], PASTED_NAME)]) : [];
}

/** For the command, which comes with no paste event to read. */
async function openClipboard(): Promise<void> {
  const outcomes = await (host.name === 'web' ? openInBrowser() : host.call('clipboard.open'));
  if (outcomes.length === 0) throw new TintypeError('There is no picture on the clipboard.');
  await acceptFiles(outcomes);
}

const copyPicture: Command = {
  id: 'copy-picture',
  title: 'Copy picture',
  menu: 'Edit',
  ...actingOn(currentPhoto, copyWithEdits),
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
