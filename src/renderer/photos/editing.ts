import { findNode } from '../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { record, travel } from './history.ts';
import type { History } from './history.ts';
import { updateCurrentPhoto } from './store.ts';
import type { Photo } from './store.ts';

export type Edit = (document: TintypeDocument) => TintypeDocument;

function showing(history: History, { selection }: Photo): Partial<Photo> {
  const { document } = history.present;
  const kept = selection.filter((id) => findNode(document, id));
  return { history, document, selection: kept.length < selection.length ? kept : selection };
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
