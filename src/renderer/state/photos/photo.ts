import type { RestoredFile } from '../../../core/api/edits.ts';
import type { OpenedFile } from '../../../core/api/files.ts';
import { sameDocument } from '../../../core/document/same-document.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import type { Size } from '../../../core/geometry.ts';
import type { History } from './history.ts';
import { FIT, type Viewport } from './viewport.ts';
import { workOf, type Work } from './work.ts';
/** A file in the window's list. It is cheap, since a list may hold thousands. */
export interface ListedFile extends Omit<OpenedFile, 'edited' | 'history'>, Pick<Work, 'saved'> {
  readonly id: string;
  /** With its edits. */
  readonly document: TintypeDocument;
  /** Whether `info` is complete, which it becomes once the file has been shown. */
  readonly described: boolean;
}

/** One that has been neither shown nor edited. Its history is still packed, as it was stored. */
export interface UnshownFile extends ListedFile {
  readonly stored: RestoredFile;
}

/** A file that is being edited. */
export interface Photo extends ListedFile, Pick<Work, 'history'> {
  /** The history as it was when the crop tool was taken up. Undo stops there, and Cancel returns there. */
  readonly beforeCrop?: History;
  /** Node ids. */
  readonly selection: readonly string[];
  readonly viewport: Viewport;
  /** Of the document's output, as last rendered. */
  readonly size: Size;
}

export function listingOf(stored: OpenedFile, described: boolean): UnshownFile {
  const { edited, history: _packed, ...facts } = stored;
  const saved = withEverydayFilters(stored.document);
  return { ...facts, id: crypto.randomUUID(), document: edited ?? saved, saved, described, stored };
}

export function photoOf({ stored, ...file }: UnshownFile): Photo {
  const { width, height } = file.info;
  return { ...file, ...workOf(stored), selection: [], viewport: FIT, size: { width, height } };
}

export function isEdited({ document, saved }: Pick<Work, 'document' | 'saved'>): boolean {
  return !sameDocument(document, saved);
}
