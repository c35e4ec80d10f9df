// Unsaved edits are kept by revision. A window says which revision its change builds on, and is
// refused if another window has got there first; it then reads theirs, merges, and tries again.

import { z } from 'zod';
import type { TintypeDocument } from '../document/schema.ts';
import { storedDocumentSchema, storedHistorySchema } from '../autosave/stored-history.ts';
import { packedSchema, type Packed } from '../autosave/packing.ts';
import { exempt, openedPath } from './access.ts';
import { takes } from './method.ts';

export const fingerprintSchema = z.string().regex(/^[\da-f]{32}$/);

export const editedFileSchema = z.object({
  path: openedPath,
  fingerprint: fingerprintSchema.optional(),
});

export type EditedFile = z.infer<typeof editedFileSchema>;

const changeSchema = editedFileSchema.extend({
  /** The one that the change builds on. */
  revision: z.int().min(0),
  /** The same for all of one window's changes to the file, so that one need not wait for another. */
  writer: z.string(),
  /** Rises with each of the writer's changes. */
  serial: z.int(),
  /** Absent if the file has no unsaved edits. */
  document: storedDocumentSchema.optional(),
  history: storedHistorySchema.optional().catch(undefined),
});

// A change that is malformed fails by itself.
const changesSchema = packedSchema(z.array(changeSchema.nullable().catch(null)));

export type EditsChange = z.infer<typeof changeSchema>;

/** One file's, which does not hold up the others. */
export interface Failure {
  readonly error: string;
}

export type KeepOutcome = { readonly revision: number } | { readonly isStale: true } | Failure;

/** A file's contents, and the work on it that is kept in the data folder. */
export interface RestoredFile {
  /** Its paths are absolute, and the service will read them from now on. */
  readonly document: TintypeDocument;
  /** `document` with the unsaved edits that were kept for this file. */
  readonly edited?: TintypeDocument;
  /** The files that it needs and that cannot be found. */
  readonly missing: readonly string[];
  /** Of the picture, or of the document as it was when its edits began. */
  readonly fingerprint?: string;
  /** Absent until something has been kept for the file. */
  readonly revision?: number;
  /** A `StoredHistory`. */
  readonly history?: Packed;
}

export interface EditsRevision {
  readonly path: string;
  readonly revision: number;
  readonly writer?: string | undefined;
}

const CHECKED_SINGLY = 'A file that was not opened fails by itself, in the handler.';

export const editsMethods = {
  /** Keeps, in one step, each change that builds on the latest revision. Gives an outcome for each. */
  'edits.keep': takes(z.strictObject({ changes: exempt(changesSchema, CHECKED_SINGLY) })).returns<
    readonly KeepOutcome[]
  >(),
  /** What is kept now for each of some open files. */
  'edits.read': takes(
    z.strictObject({ files: exempt(z.array(editedFileSchema), CHECKED_SINGLY) }),
  ).returns<readonly (RestoredFile | Failure)[]>(),
};

export interface EditsEvents {
  /** A window of this host, or of another on the same data folder, has kept edits of open files. */
  'edits.changed': { readonly files: readonly EditsRevision[] };
}
