// The page may name only files that the user has opened. Each argument that could name one is marked
// here, and the service's `dispatch` holds it to its mark before any handler sees it.

import { z } from 'zod';
import { receivedDocumentSchema } from '../graph/parse.ts';
import { fileNameSchema } from '../file-names.ts';

export type Access =
  | { readonly kind: 'readable-document' | 'readable-path' | 'opened-path' }
  | { readonly kind: 'exempt'; readonly reason: string };

const marks = z.registry<Access>();

function marked<Schema extends z.ZodType>(schema: Schema, access: Access): Schema {
  // A copy, so that the schema's other uses stay unmarked.
  const copy = schema.clone();
  marks.add<z.ZodType>(copy, access);
  return copy;
}

/** Every file that it names must be readable. */
export const readableDocument = marked(receivedDocumentSchema, { kind: 'readable-document' });

/** A picture that the user opened, or a file that an opened document names. */
export const readablePath = marked(z.string(), { kind: 'readable-path' });

/** A file that the user opened or saved itself. Only these are saved over, or listed as open. */
export const openedPath = marked(z.string(), { kind: 'opened-path' });

/** For an argument that needs no grant, or whose handler has a rule of its own. */
export function exempt<Schema extends z.ZodType>(schema: Schema, reason: string): Schema {
  return marked(schema, { kind: 'exempt', reason });
}

/** Of a file to write. */
export const bareName = exempt(fileNameSchema, 'It has no folder, and the host chooses one.');

/** In a field's keys, it stands for every item of a list. */
const EACH = '*';

export interface Field {
  /** The way to it from the arguments: `photos`, `*`, `document`. */
  readonly keys: readonly string[];
  readonly schema: z.core.$ZodType;
  readonly access: Access | undefined;
}

/** Takes arguments apart, as far as a mark or a schema that is not an object, a list or optional. */
export function fieldsOf(schema: z.core.$ZodType, keys: readonly string[] = []): Field[] {
  const access = marks.get(schema);
  if (access) return [{ keys, schema, access }];
  if (schema instanceof z.ZodObject)
    return Object.entries(schema.shape).flatMap(([key, part]) => fieldsOf(part, [...keys, key]));
  if (schema instanceof z.ZodArray) return fieldsOf(schema.element, [...keys, EACH]);
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return fieldsOf(schema.unwrap(), keys);
  return [{ keys, schema, access }];
}

/** What checked arguments hold in one of their fields. */
export function valuesAt(args: unknown, [key, ...rest]: Field['keys']): unknown[] {
  if (args === undefined) return [];
  if (key === undefined) return [args];
  const parts = key === EACH ? (args as unknown[]) : [(args as Record<string, unknown>)[key]];
  return parts.flatMap((part) => valuesAt(part, rest));
}
