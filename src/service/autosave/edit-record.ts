import { basename } from 'node:path';
import { z } from 'zod';
import type { EditedFile } from '../../core/api/edits.ts';
import { isDocumentName } from '../../core/file-names.ts';
import { storedDocumentSchema, storedHistorySchema } from '../../core/autosave/stored-history.ts';
import { pack, packedSchema } from '../../core/autosave/packing.ts';
import { fingerprintOfBytes } from '../../engine/containers/fingerprint.ts';
import type { StoreFile } from '../storage/data-store.ts';
import { FOLDERS } from '../storage/store-files.ts';

const recordSchema = z.object({
  /** The picture or document that was edited. */
  path: z.string(),
  /** Of the picture, or of the document as it was when these edits began. */
  fingerprint: z.string().optional(),
  /** Those of the edits' files that the user had opened, and so may be read again. */
  granted: z.array(z.string()),
  /** Absent if there are no unsaved edits. */
  document: storedDocumentSchema.optional(),
  history: storedHistorySchema.optional(),
  revision: z.int().default(0),
  writer: z.string().optional(),
  serial: z.int().optional(),
  /** In milliseconds since 1970. */
  time: z.number().optional(),
  /** Where the picture turned up after it had gone from `path`. */
  movedTo: z.string().optional(),
  /** Of an unsaved stack. */
  isDiscarded: z.boolean().optional(),
});

/** All that is kept for one picture at one path, or for one document. */
export type EditRecord = z.infer<typeof recordSchema>;

export const RECORD_NAME = /^(?:([\da-f]{32})-)?([\da-f]{32})\.json$/;

export function hashOfPath(path: string): string {
  // macOS may hand over the same accented name composed or decomposed.
  return fingerprintOfBytes(path.normalize());
}

/**
 * A picture's has both its fingerprint and its path in it, so that a listing finds it by either.
 * Tintype 0.1.0 named them all by the path alone.
 */
export function recordNameOf({ path, fingerprint }: EditedFile): string {
  const isByPath = !fingerprint || isDocumentName(path);
  return `${isByPath ? '' : `${fingerprint}-`}${hashOfPath(path)}.json`;
}

const storedRecordSchema = recordSchema.extend({
  // Steps that cannot be read do not cost the edits.
  history: packedSchema(storedHistorySchema).optional().catch(undefined),
});

export function recordFileOf(name: string, path?: string): StoreFile<EditRecord> {
  return {
    name: `${FOLDERS.edits}/${name}`,
    subject: `the unsaved edits of ${path ? `"${basename(path)}"` : 'a photo'}`,
    format: 'tintype-edits',
    version: 1,
    schema: storedRecordSchema,
    toJson: ({ history, ...record }) => ({ ...record, history: history && pack(history) }),
  };
}

const batchSchema = z.object({
  records: packedSchema(z.record(z.string().regex(RECORD_NAME), recordSchema)),
});

export function batchFileOf(name: string): StoreFile<z.infer<typeof batchSchema>> {
  return {
    name: `${FOLDERS.batches}/${name}`,
    subject: 'the unsaved edits of several photos',
    format: 'tintype-edit-batch',
    version: 1,
    schema: batchSchema,
    toJson: ({ records }) => ({ records: pack(records) }),
  };
}
