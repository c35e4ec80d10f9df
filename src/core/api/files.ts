import { z } from 'zod';
import { DOCUMENT_EXTENSION, type TintypeDocument } from '../document/schema.ts';
import { OUTPUT_FORMATS } from '../export-options.ts';
import type { PictureInfo } from '../picture-info.ts';
import { takes } from './method.ts';

export const MAX_UPLOAD_BYTES = 1024 ** 3;

/** What file pickers offer. A dropped file is judged by its content alone. */
export const OPENABLE_EXTENSIONS: readonly string[] = [
  ...Object.values(OUTPUT_FORMATS).flatMap(({ extensions }) => extensions),
  DOCUMENT_EXTENSION,
];

export function isDocumentName(name: string): boolean {
  return name.toLowerCase().endsWith(DOCUMENT_EXTENSION);
}

/** A name with no folder in it. */
export const fileNameSchema = z
  .string()
  .max(255)
  .regex(/^(?!\.\.?$)[^/\p{Cc}]+$/u, 'expected a file name without a folder');

export interface OpenedFile {
  readonly name: string;
  readonly path: string;
  /** Of the picture, or of a document's first source. */
  readonly info: PictureInfo;
  /** Its paths are absolute, and the service will read them from now on. */
  readonly document: TintypeDocument;
}

export interface UnopenedFile {
  readonly name: string;
  readonly error: string;
}

/** Tell the two apart with `'error' in outcome`. */
export type OpenOutcome = OpenedFile | UnopenedFile;

export const fileMethods = {
  /** Shows the system's open dialog. Cancelling it opens nothing. */
  'files.choose': takes(z.undefined()).returns<readonly OpenOutcome[]>(),
  /** Opens a file that has no path the host can see, by keeping a copy of it. */
  'files.upload': takes(
    z.strictObject({ name: fileNameSchema, bytes: z.instanceof(Uint8Array) }),
  ).returns<OpenOutcome>(),
};

export interface FileEvents {
  /** Files opened from outside the window: the command line, the Finder or the Dock. */
  'files.opened': { readonly files: readonly OpenOutcome[] };
}
