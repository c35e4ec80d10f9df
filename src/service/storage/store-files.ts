import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { z } from 'zod';
import { DOCUMENT_VERSION, documentSchema } from '../../core/document/schema.ts';
import type { StoreFile } from './data-store.ts';

const keptEdits = z.object({
  /** The picture or document that was edited. */
  path: z.string(),
  /** Those of the document's files that the user had opened, and so may be read again. */
  granted: z.array(z.string()),
  document: documentSchema.refine(({ version }) => version <= DOCUMENT_VERSION),
});

export function editsFileOf(path: string): StoreFile<z.infer<typeof keptEdits>> {
  // macOS may hand over the same accented name composed or decomposed.
  const hash = createHash('sha256').update(path.normalize()).digest('hex').slice(0, 32);
  return {
    name: `edits/${hash}.json`,
    subject: `the unsaved edits of "${basename(path)}"`,
    format: 'tintype-edits',
    version: 1,
    schema: keptEdits,
  };
}

export const SESSION_FILE: StoreFile<{ paths: string[]; current?: string | undefined }> = {
  name: 'session.json',
  subject: 'the list of open photos',
  format: 'tintype-session',
  version: 1,
  schema: z.object({ paths: z.array(z.string()), current: z.string().optional() }),
};

export const RECENT_FILE: StoreFile<{ paths: string[] }> = {
  name: 'recent.json',
  subject: 'the list of recent files',
  format: 'tintype-recent',
  version: 1,
  schema: z.object({ paths: z.array(z.string()) }),
};
