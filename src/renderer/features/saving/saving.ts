import { create } from 'zustand';
import type { SavedFile } from '../../../core/api/documents.ts';
import { hasCode } from '../../../core/api/reply.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { documentNameFor, folderNameOf, isDocumentName, stemOf } from '../../../core/file-names.ts';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { findPhoto, updatePhoto } from '../../state/photos/store.ts';
import { closeReplaced, forgetEdits, whenAutosaved } from './autosave.ts';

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
  /** A document that was to be saved, and has changed on disk. Both hosts ask about that here. */
  readonly changed?: Photo;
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

/** Its edits have gone to another document. If it is an unsaved stack, it is one no longer. */
function leaveBehind(photo: Photo): void {
  forgetEdits(photo);
  whenAutosaved()
    .then(() => host.call('recent.discardStack', { path: photo.path, isDiscarded: true }))
    .catch(showError);
}

/** From then on the photo is the document. A picture keeps its edits too, for when it is opened. */
export async function saveAs(photo: Photo): Promise<void> {
  const { id, name, path, document } = photo;

  function onSaved(file: SavedFile): void {
    closeReplaced(file.path, id);
    if (isDocumentName(name) && path !== file.path) leaveBehind(photo);
    updatePhoto(id, () => ({
      ...file,
      saved: document,
      isUnfiled: true,
      offer: undefined,
      isAdrift: false,
      isUnsaved: false,
    }));
  }

  const request = { document, stem: stemOf(name), onSaved };
  if (host.name === 'web') useSaveQuestion.setState({ request, asking: 'name' });
  else await writeNewDocument(request);
}

const useSaveQueue = create(() => ({ last: Promise.resolve() }));

/** Each waits for the last, whose file it would otherwise take for someone else's. */
export function save({ id }: Photo, force: boolean = false): Promise<void> {
  const saved = useSaveQueue.getState().last.then(() => saveNow(id, force));
  useSaveQueue.setState({ last: saved.catch(() => undefined) });
  return saved;
}

async function saveNow(id: string, force: boolean): Promise<void> {
  const photo = findPhoto(id);
  if (!photo) return;
  const { path, document, fingerprint } = photo;
  try {
    const file = await host.call('documents.save', { path, document, fingerprint, force });
    if (file) updatePhoto(id, () => ({ saved: document, fingerprint: file.fingerprint }));
    else await saveAs(photo);
  } catch (error) {
    if (!hasCode(error, 'file-changed')) throw error;
    useSaveQuestion.setState({ changed: photo });
  }
}
