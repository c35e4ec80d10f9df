import { z } from 'zod';
import { DOCUMENT_EXTENSION, documentSchema, type TintypeDocument } from '../document/schema.ts';
import type { Size } from '../geometry.ts';
import { CLIP_EXTENSIONS, PICTURE_EXTENSIONS } from '../input-formats.ts';
import type { PictureInfo } from '../picture-info.ts';
import { takes } from './method.ts';

export const MAX_UPLOAD_BYTES = 1024 ** 3;

/** What file pickers offer. A dropped file is judged by its content alone. */
export const OPENABLE_EXTENSIONS: readonly string[] = [
  ...PICTURE_EXTENSIONS,
  ...CLIP_EXTENSIONS,
  DOCUMENT_EXTENSION,
];

/** A name with no folder in it. */
export const fileNameSchema = z
  .string()
  .max(255)
  .regex(/^(?!\.\.?$)[^/\p{Cc}]+$/u, 'expected a file name without a folder');

export interface OpenedFile {
  readonly name: string;
  readonly path: string;
  /**
   * Of the picture, or of a document's main source, from its header alone: `files.describe` has
   * the colour space and the warnings. A picture that is missing counts as one pixel.
   */
  readonly info: PictureInfo;
  /** Its paths are absolute, and the service will read them from now on. */
  readonly document: TintypeDocument;
  /** `document` with the unsaved edits that were kept for this file. */
  readonly edited?: TintypeDocument;
  /** The files that it needs and that cannot be found. */
  readonly missing: readonly string[];
}

export interface UnopenedFile {
  readonly name: string;
  readonly error: string;
  /** What the file holds, if it is a preset and so can be imported instead. */
  readonly preset?: TintypeDocument;
}

/** Tell the two apart with `'error' in outcome`. */
export type OpenOutcome = OpenedFile | UnopenedFile;

export interface SmallPicture extends Size {
  /** sRGB RGBA at 8 bits with straight alpha. */
  readonly pixels: Uint8Array<ArrayBuffer>;
}

export const fileMethods = {
  /** Shows the system's open dialog. Cancelling it opens nothing. */
  'files.choose': takes(z.undefined()).returns<readonly OpenOutcome[]>(),
  /** Opens a file that has no path the host can see, by keeping a copy of it. */
  'files.upload': takes(
    z.strictObject({ name: fileNameSchema, bytes: z.instanceof(Uint8Array) }),
  ).returns<OpenOutcome>(),
  /** Decodes a picture that has been opened, and so fails if it is cut off. */
  'files.describe': takes(z.strictObject({ path: z.string() })).returns<PictureInfo>(),
  /** A picture with no edits, made small without being decoded in full or kept. */
  'files.shrink': takes(
    z.strictObject({ path: z.string(), longEdge: z.int().min(1).max(1024) }),
  ).returns<SmallPicture>(),
  /** What to show while a slow picture decodes. Others give nothing. */
  'files.preview': takes(z.strictObject({ path: z.string() })).returns<SmallPicture | undefined>(),
  /** The files that a document names and that cannot be read now. */
  'files.missing': takes(z.strictObject({ document: documentSchema })).returns<readonly string[]>(),
};

export interface FileEvents {
  /** Files opened from outside the window: the command line, the Finder or the Dock. */
  'files.opened': { readonly files: readonly OpenOutcome[] };
}
