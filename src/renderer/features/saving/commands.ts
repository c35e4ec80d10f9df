import { sameDocument } from '../../../core/document/same-document.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { uneditedOf } from '../../../core/editing/unedited.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import { actingOn, type Command } from '../../state/commands/command.ts';
import { commitEdit, commitToPhotos } from '../../state/photos/editing.ts';
import { isEdited, type ListedFile } from '../../state/photos/photo.ts';
import { currentPhoto, selectedFiles } from '../../state/photos/store.ts';
import { save, saveAs } from './saving.ts';

function originalOf({ document, saved }: ListedFile): TintypeDocument {
  return uneditedOf(document) ?? uneditedOf(saved) ?? saved;
}

export const saveDocument: Command = {
  id: 'save',
  title: 'Save',
  menu: 'File',
  shortcut: 'CmdOrCtrl+S',
  ...actingOn(currentPhoto, save),
};

export const saveDocumentAs: Command = {
  id: 'save-as',
  title: 'Save as…',
  menu: 'File',
  shortcut: 'Shift+CmdOrCtrl+S',
  ...actingOn(currentPhoto, saveAs),
};

export const revertToSaved: Command = {
  id: 'revert-to-saved',
  title: 'Revert to saved',
  menu: 'File',
  ...actingOn(
    currentPhoto,
    ({ saved }) => commitEdit('Revert to saved', () => saved),
    (photo) => isDocumentName(photo.name) && isEdited(photo),
  ),
};

export const revertToOriginal: Command = {
  id: 'revert-to-original',
  title: 'Revert to original',
  menu: 'File',
  detail() {
    const { length } = selectedFiles();
    return length > 1 ? `(${length} photos)` : undefined;
  },
  enabled: () => selectedFiles().some((photo) => !sameDocument(photo.document, originalOf(photo))),
  run: () => commitToPhotos(selectedFiles(), 'Revert to original', originalOf),
};
