import { stat } from 'node:fs/promises';
import { closestName } from '../core/closest-name.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { TintypeError } from '../core/errors.ts';
import { findLook, LOOKS } from '../core/looks/index.ts';
import { readDocument } from '../engine/files/document-file.ts';

/** The document at a path, or else the look of that name. A folder may well be named after one. */
export async function readRecipe(recipe: string): Promise<TintypeDocument> {
  const found = await stat(recipe).catch(() => undefined);
  if (/[./]/.test(recipe) || (found && !found.isDirectory())) return readDocument(recipe);
  const look = findLook(recipe);
  if (look) return look.document;
  throw new TintypeError(`There is no file or look "${recipe}"; ${suggestLook(recipe)}`);
}

/** To end a sentence. */
export function suggestLook(typed: string): string {
  const names = LOOKS.map(({ name }) => name);
  const near = closestName(typed, names) ?? names.find((name) => name.includes(typed));
  return near ? `did you mean "${near}"?` : '"tintype looks" lists the looks.';
}
