import { create } from 'zustand';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { applyPreset, presetOf } from '../../../core/editing/preset.ts';
import { showToast } from '../../base/controls/toast-store.ts';
import type { Command } from '../../state/commands/command.ts';
import { commitToPhotos } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto, selectedFiles } from '../../state/photos/store.ts';

const useCopied = create<{ readonly edits?: TintypeDocument }>(() => ({}));

export const copyEdits: Command = {
  id: 'copy-edits',
  title: 'Copy edits',
  menu: 'Edit',
  shortcut: 'Alt+CmdOrCtrl+C',
  enabled: () => currentPhoto()?.missing.length === 0,
  run() {
    const photo = currentPhoto();
    if (!photo) return;
    useCopied.setState({ edits: presetOf(photo.document, photo.info) });
    showToast({ kind: 'success', message: `Copied the edits of “${photo.name}”.` }, 'copied-edits');
  },
};

export const pasteEdits: Command = {
  id: 'paste-edits',
  title: 'Paste edits',
  menu: 'Edit',
  shortcut: 'Alt+CmdOrCtrl+V',
  detail() {
    const { length } = selectedFiles();
    return length > 1 ? `to ${length} photos` : undefined;
  },
  enabled: () => hasPhoto() && useCopied.getState().edits !== undefined,
  run() {
    const { edits } = useCopied.getState();
    if (!edits) return;
    // Lengths cannot be scaled to a photo that is missing.
    const targets = selectedFiles().filter(({ missing }) => missing.length === 0);
    commitToPhotos(targets, 'Paste edits', ({ document, info }) =>
      applyPreset(document, edits, info),
    );
  },
};
