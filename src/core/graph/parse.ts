import { z } from 'zod';
import { TintypeError } from '../errors.ts';
import { checkStored, parseStored, type StoredKind } from '../stored-json.ts';
import { DOCUMENT_VERSION, documentSchema, type TintypeDocument } from '../document/schema.ts';
import { migrate } from './migrate.ts';

/** All that a document of any version is sure to have. */
const envelopeSchema = documentSchema.pick({ format: true }).extend({
  version: documentSchema.shape.version.optional().catch(undefined),
});

const STORED: StoredKind<TintypeDocument> = {
  noun: 'document',
  newestVersion: DOCUMENT_VERSION,
  versionOf(json) {
    const envelope = envelopeSchema.safeParse(json).data;
    return envelope && (envelope.version ?? DOCUMENT_VERSION);
  },
  schema: documentSchema,
};

/** A recipe laid on a photo may come to more nodes than a file can hold. */
const IN_MEMORY: StoredKind<TintypeDocument> = {
  ...STORED,
  schema: documentSchema.extend({ nodes: z.array(documentSchema.shape.nodes.element) }),
};

/**
 * The one way in for stored documents, and so where older versions are brought up to date. It
 * checks shape alone: `findProblems` checks the meaning.
 */
export function parseDocument(text: string, fileName: string): TintypeDocument {
  return migrate(parseStored(text, fileName, STORED));
}

const knownShapes = new WeakSet<object>();
const VERSION_ONLY: StoredKind<TintypeDocument> = {
  ...STORED,
  schema: z.custom<TintypeDocument>(),
};

/**
 * For documents that arrive in a message. It gives a copy that the sender cannot change, so
 * `checkDocument` need not go through its nodes again in every frame of a drag.
 */
export const receivedDocumentSchema = documentSchema.overwrite(migrate).overwrite((document) => {
  knownShapes.add(document);
  return document;
});

/** Holds a document that a program made to the shape of a stored one, and brings it up to date. */
export function checkDocument(document: TintypeDocument): TintypeDocument {
  const refusal = (reason: string) => new TintypeError(`Cannot use the document: ${reason}.`);
  checkStored(document, knownShapes.has(Object(document)) ? VERSION_ONLY : IN_MEMORY, refusal);
  return migrate(document);
}

export function serializeDocument(document: TintypeDocument): string {
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
