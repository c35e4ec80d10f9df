import { atTime } from '../../core/document/clock.ts';
import { findNode } from '../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { record, rewrite, travel } from './history.ts';
import type { History } from './history.ts';
import { updateCurrentPhoto, updatePhoto, usePhotos } from './store.ts';
import type { Photo } from './store.ts';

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

function withStep(photo: Photo, label: string, document: TintypeDocument): Partial<Photo> {
  return showing(record(photo.history, { label, document }), photo);
}

/** Shows an edit without recording it. End the gesture with `commitEdit`. */
export function previewEdit(edit: Edit): void {
  updateCurrentPhoto(({ document }) => ({ document: edit(document) }));
}

/** Records an edit, and everything previewed since the last one, as one undo step. */
export function commitEdit(label: string, edit: Edit): void {
  updateCurrentPhoto((photo) => withStep(photo, label, edit(photo.document)));
}

/** One undo step in each of several photos. */
export function commitToPhotos(
  targets: readonly Photo[],
  label: string,
  edit: (photo: Photo) => TintypeDocument,
): void {
  const ids = new Set(targets.map(({ id }) => id));
  usePhotos.setState(({ photos }) => ({
    photos: photos.map((photo) =>
      ids.has(photo.id) ? { ...photo, ...withStep(photo, label, edit(photo)) } : photo,
    ),
  }));
}

export function replaceHistory(id: string, history: History): void {
  updatePhoto(id, (photo) => showing(history, photo));
}

export function isMidGesture({ document, history }: Photo): boolean {
  return document !== history.present.document;
}

/** Undoes (negative) or redoes a number of steps. */
export function travelHistory(distance: number): void {
  updateCurrentPhoto((photo) => showing(travel(photo.history, distance), photo));
}

export function selectNodes(selection: readonly string[]): void {
  updateCurrentPhoto(() => ({ selection }));
}
