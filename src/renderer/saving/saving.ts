import { create } from 'zustand';
import type { SavedFile } from '../../core/api/documents.ts';
import { hasCode } from '../../core/api/reply.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { documentNameFor, folderNameOf, isDocumentName, stemOf } from '../../core/file-names.ts';
import { showError, showToast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { closePhotos, updatePhoto, usePhotos } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';
import { forgetEdits } from './keeping.ts';

export interface SaveRequest {
  readonly document: TintypeDocument;
  /** Without its extension. */
  readonly stem: string;
  readonly onSaved?: (file: SavedFile) => void;
}

/** What a browser asks in the place of the system's save dialog. */
export const useSaveQuestion = create<{
  readonly request?: SaveRequest;
  readonly asking?: 'name' | 'replace';
}>(() => ({}));

export function dropSaveQuestion(): void {
  useSaveQuestion.setState({}, true);
}

export async function writeNewDocument(request: SaveRequest, force = false): Promise<void> {
  const { document, stem, onSaved } = request;
  dropSaveQuestion();
  try {
    const file = await host.call('documents.saveAs', {
      document,
      name: documentNameFor(stem),
      force,
    });
    onSaved?.(file);
    showToast({ kind: 'success', message: `Saved “${file.name}” to ${folderNameOf(file.path)}.` });
  } catch (error) {
    if (hasCode(error, 'file-exists')) useSaveQuestion.setState({ request, asking: 'replace' });
    else if (!hasCode(error, 'cancelled')) showError(error);
  }
}

/** From then on the photo is the document. A picture keeps its edits too, for when it is opened. */
export async function saveAs({ id, name, path, document }: Photo): Promise<void> {
  function onSaved(file: SavedFile): void {
    const replaced = usePhotos.getState().photos.find((photo) => photo.path === file.path);
    if (replaced && replaced.id !== id) closePhotos([replaced.id]);
    updatePhoto(id, () => ({ ...file, saved: document }));
    if (isDocumentName(name) && path !== file.path) forgetEdits(path);
  }

  const request = { document, stem: stemOf(name), onSaved };
  if (host.name === 'web') useSaveQuestion.setState({ request, asking: 'name' });
  else await writeNewDocument(request);
}

export async function save(photo: Photo): Promise<void> {
  const { id, path, document } = photo;
  if (await host.call('documents.save', { path, document }))
    updatePhoto(id, () => ({ saved: document }));
  else await saveAs(photo);
}
