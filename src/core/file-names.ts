// Paths as text, for the page too, which has no `node:path`.

import { z } from 'zod';
import { DOCUMENT_EXTENSION } from './document/schema.ts';
import { CLIP_EXTENSIONS, PICTURE_EXTENSIONS } from './input-formats.ts';

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name of the folder that holds a file, for a message. */
export function folderNameOf(path: string): string {
  return path.split('/').at(-2) || '/';
}

export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.[^.]*$/, '');
}

export function isDocumentName(name: string): boolean {
  return name.toLowerCase().endsWith(DOCUMENT_EXTENSION);
}

/** Leaves room, within the 255 bytes of a file name, for three a character. */
const MAX_STEM = 80;

/** A stem that any disk takes, and that leads nowhere else, for whatever the user typed. */
export function safeStemFor(typed: string): string {
  return typed
    .slice(0, MAX_STEM)
    .replaceAll(/[/\\:\p{Cc}\p{Cs}]/gu, '-')
    .replace(/^[\s.]+/, '');
}

export function documentNameFor(typed: string): string {
  const stem = isDocumentName(typed) ? typed.slice(0, -DOCUMENT_EXTENSION.length) : typed;
  return (safeStemFor(stem) || 'Untitled') + DOCUMENT_EXTENSION;
}

interface HasName {
  readonly name: string;
}

const collator = new Intl.Collator('en', { numeric: true });

/** The Finder's order, in which 9 comes before 10. */
export function byName(a: HasName, b: HasName): number {
  return collator.compare(a.name, b.name);
}

/** The pictures and clips among a folder's files, by name. Hidden files are left out. */
export function picturesAmong<Entry extends HasName>(entries: readonly Entry[]): Entry[] {
  const isPicture = ({ name }: Entry): boolean =>
    !name.startsWith('.') &&
    [...PICTURE_EXTENSIONS, ...CLIP_EXTENSIONS].some((extension) =>
      name.toLowerCase().endsWith(extension),
    );
  return entries.filter(isPicture).sort(byName);
}

/** A name with no folder in it. */
export const fileNameSchema = z
  .string()
  .max(255)
  .regex(/^(?!\.\.?$)[^/\p{Cc}]+$/u, 'expected a file name without a folder');
