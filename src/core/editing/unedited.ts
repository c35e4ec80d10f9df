import { withEverydayFilters } from './edit-adjustments.ts';
import { photoDocument, photoPathOf } from '../graph/recipe.ts';
import type { TintypeDocument } from '../document/schema.ts';
import { uneditedStackOf } from './stacked-photo.ts';

/** The document's photo as it is when it is first opened, if it has one. */
export function uneditedOf(document: TintypeDocument): TintypeDocument | undefined {
  const path = photoPathOf(document);
  const photo = uneditedStackOf(document) ?? (path === undefined ? undefined : photoDocument(path));
  return photo && withEverydayFilters(photo);
}
