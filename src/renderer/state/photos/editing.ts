import { sameDocument } from '../../../core/document/same-document.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { sameCropping } from '../../../core/editing/cropping.ts';
import { atTime } from '../../../core/graph/clock.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { endGesture } from '../../base/controls/gesture.ts';
import { record, rewrite, travel, type History } from './history.ts';
import type { ListedFile, Photo } from './photo.ts';
import { currentPhoto, updateCurrentPhoto, updatePhoto, updatePhotos } from './store.ts';

export type Edit = (document: TintypeDocument) => TintypeDocument;

/** Every step at the time on show, since no edit or undo moves a clip's playhead. */
export function atTimeOf({ document: { time = 0 } }: Photo, history: History): History {
  const isThere = (history.present.document.time ?? 0) === time;
  return isThere ? history : rewrite(history, (document) => atTime(document, time));
}

function showing(steps: History, photo: Photo): Partial<Photo> {
  const { selection } = photo;
  const history = atTimeOf(photo, steps);
  const { document } = history.present;
  const kept = selection.filter((id) => findNode(document, id));
  return { history, document, selection: kept.length < selection.length ? kept : selection };
}

/** A crop that the open crop tool did not make is not the tool's to cancel, so it starts from there. */
function receiving(history: History, photo: Photo): Partial<Photo> {
  const recropped =
    photo.beforeCrop && !sameCropping(history.present.document, photo.history.present.document);
  return { ...showing(history, photo), ...(recropped && { beforeCrop: history }) };
}

/** Shows an edit without recording it. End the gesture with `commitEdit`. */
export function previewEdit(edit: Edit): void {
  updateCurrentPhoto(({ document }) => ({ document: edit(document) }));
}

/** Records an edit, and everything previewed since the last one, as one undo step. */
export function commitEdit(label: string, edit: Edit): void {
  updateCurrentPhoto((photo) =>
    showing(record(photo.history, { label, document: edit(photo.document) }), photo),
  );
}

/** One undo step in each of several photos. */
export function commitToPhotos(
  targets: readonly ListedFile[],
  label: string,
  edit: (photo: Photo) => TintypeDocument,
): void {
  updatePhotos(
    targets.map(({ id }) => id),
    (photo) => receiving(record(photo.history, { label, document: edit(photo) }), photo),
  );
}

export function replaceHistory(id: string, history: History): void {
  updatePhoto(id, (photo) => receiving(history, photo));
}

export function isMidGesture({ document, history }: Photo): boolean {
  return document !== history.present.document;
}

/** Whether an edit is on show that is no step yet. A clip's moving playhead is none. */
export function isPreviewing(photo: Photo): boolean {
  return isMidGesture(photo) && !sameDocument(photo.document, photo.history.present.document);
}

/** Takes back the gesture under way, and leaves no step of it. */
export function cancelGesture(): void {
  const before = currentPhoto();
  endGesture();
  if (before) updatePhoto(before.id, (photo) => showing(before.history, photo));
}

/** While the crop tool is open, Undo reaches only what was done since. */
export function canUndo(): boolean {
  const photo = currentPhoto();
  if (!photo) return false;
  return isPreviewing(photo) || photo.history.past.length > (photo.beforeCrop?.past.length ?? 0);
}

/** Whether a history stands at a step that is older than the crop tool: done before it, or undone. */
function predatesCrop({ past, present }: History, beforeCrop: History): boolean {
  const distance = past.length - beforeCrop.past.length;
  const undone = beforeCrop.future[distance - 1];
  return distance < 0 || (undone !== undefined && sameDocument(undone.document, present.document));
}

/** Undoes (negative) or redoes a number of steps. What is only previewed counts as the last. */
export function travelHistory(distance: number): void {
  updateCurrentPhoto((photo) => {
    const history = travel(
      photo.history,
      distance < 0 && isPreviewing(photo) ? distance + 1 : distance,
    );
    const leavesCrop = photo.beforeCrop && predatesCrop(history, photo.beforeCrop);
    return { ...showing(history, photo), ...(leavesCrop && { beforeCrop: history }) };
  });
}

export function selectNodes(selection: readonly string[]): void {
  updateCurrentPhoto(() => ({ selection }));
}
