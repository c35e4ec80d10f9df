import { parseStored } from '../stored-json.ts';
import { DOCUMENT_VERSION, documentSchema } from './schema.ts';
import type { TintypeDocument } from './schema.ts';

/** All that a document of any version is sure to have. */
const envelopeSchema = documentSchema.pick({ format: true }).extend({
  version: documentSchema.shape.version.optional().catch(undefined),
});

/**
 * The one way in for stored documents, and so where older versions are brought up to date. It
 * checks shape alone: `findProblems` checks the meaning.
 */
export function parseDocument(text: string, fileName: string): TintypeDocument {
  return parseStored(text, fileName, {
    noun: 'document',
    newestVersion: DOCUMENT_VERSION,
    versionOf(json) {
      const envelope = envelopeSchema.safeParse(json).data;
      return envelope && (envelope.version ?? DOCUMENT_VERSION);
    },
    schema: documentSchema,
  });
}

export function serializeDocument(document: TintypeDocument): string {
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
