import { z } from 'zod';
import { documentSchema } from '../document/schema.ts';
import { isDocumentName } from '../file-names.ts';
import { fileNameSchema } from '../file-names.ts';
import { fingerprintSchema } from './edits.ts';
import { takes } from './method.ts';

const documentNameSchema = fileNameSchema.refine(isDocumentName, 'expected a .tintype name');

export interface SavedFile {
  readonly name: string;
  readonly path: string;
  readonly fingerprint: string;
  /** Of the edits that are kept for it, if saving has cleared them. */
  readonly revision?: number | undefined;
}

export const documentMethods = {
  /**
   * Saves over an open document. Gives nothing if the file is a picture or an upload. Unless `force`,
   * it fails as `file-changed` if the file no longer has `fingerprint`, which by default is the one
   * that it was last opened or saved with. A caller that gives one keeps its edits by `edits.keep`,
   * so they are left for it to clear.
   */
  'documents.save': takes(
    z.strictObject({
      path: z.string(),
      document: documentSchema,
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
      document: documentSchema,
      name: documentNameSchema,
      force: z.boolean().optional(),
    }),
  ).returns<SavedFile>(),
};
