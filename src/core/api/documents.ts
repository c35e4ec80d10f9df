import { z } from 'zod';
import { isDocumentName } from '../file-names.ts';
import type { Size } from '../geometry.ts';
import { bareName, openedPath, readableDocument } from './access.ts';
import { fingerprintSchema } from './edits.ts';
import { takes } from './method.ts';

const documentNameSchema = bareName.refine(isDocumentName, 'expected a .tintype name');

export interface SavedFile {
  readonly name: string;
  readonly path: string;
  readonly fingerprint: string;
  /** Of the edits that are kept for it, if saving has cleared them. */
  readonly revision?: number | undefined;
}

export interface DocumentInfo {
  /** Of the picture at scale 1. */
  readonly fullSize: Size;
}

export const documentMethods = {
  /** What a preview would show of `output`, or of the document's own, found without rendering it. */
  'documents.describe': takes(
    z.strictObject({ document: readableDocument, output: z.string().optional() }),
  ).returns<DocumentInfo>(),
  /**
   * Saves over an open document. Gives nothing if the file is a picture or an upload. Unless `force`,
   * it fails as `file-changed` if the file no longer has `fingerprint`, which by default is the one
   * that it was last opened or saved with. A caller that gives one keeps its edits by `edits.keep`,
   * so they are left for it to clear.
   */
  'documents.save': takes(
    z.strictObject({
      path: openedPath,
      document: readableDocument,
      fingerprint: fingerprintSchema.optional(),
      force: z.boolean().optional(),
    }),
  ).returns<SavedFile | undefined>(),
  /**
   * Electron offers `name` in a save dialog, and fails as `cancelled` if that is dismissed. The web
   * host writes `name` in its export folder, and fails as `file-exists` unless `force`.
   */
  'documents.saveAs': takes(
    z.strictObject({
      document: readableDocument,
      name: documentNameSchema,
      force: z.boolean().optional(),
    }),
  ).returns<SavedFile>(),
};
