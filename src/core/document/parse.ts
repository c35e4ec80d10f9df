import type { z } from 'zod';
import { TintypeError, messageOf } from '../errors.ts';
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
  const refusal = (reason: string): TintypeError =>
    new TintypeError(`Cannot open "${fileName}": ${reason}.`);

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw refusal(describeSyntaxError(text));
  }

  const envelope = envelopeSchema.safeParse(json);
  if (!envelope.success) throw refusal('it is not a Tintype document');
  const { version = DOCUMENT_VERSION } = envelope.data;
  if (version > DOCUMENT_VERSION) {
    throw refusal(`it is a version ${version} document, which needs a newer Tintype`);
  }

  const result = documentSchema.safeParse(json, { reportInput: true });
  if (!result.success) throw refusal(result.error.issues.slice(0, 1).map(describeIssue).join());
  return result.data;
}

export function serializeDocument(document: TintypeDocument): string {
  return `${JSON.stringify(document, undefined, 2)}\n`;
}

export function describeSyntaxError(text: string): string {
  if (text.trim() === '') return 'it is empty';
  if (couldBeginJson(text)) return 'it is cut off';
  // V8 gives no position for an unexpected token, so bisect for the longest sound beginning.
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const middle = Math.floor((sound + broken) / 2);
    if (couldBeginJson(text.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  const lines = text.slice(0, sound).split('\n');
  return `it is not valid JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Whether the parser gets to the end of the text before it finds any fault. */
function couldBeginJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/at position (\d+)/.exec(message)?.[1]);
    return position >= text.length || message.startsWith('Unexpected end');
  }
}

export function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
  if (issue.input === undefined) return `${place} is missing`;
  if (issue.code === 'too_big' && place === 'nodes') return `it has over ${issue.maximum} nodes`;
  if (issue.code !== 'invalid_type') return `${place} is not valid`;
  const expected =
    { record: 'object', tuple: 'array', int: 'integer' }[String(issue.expected)] ?? issue.expected;
  return `${place} must be ${/^[aeiou]/.test(expected) ? 'an' : 'a'} ${expected}`;
}
