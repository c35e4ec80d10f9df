import { z } from 'zod';
import { receivedDocumentSchema } from '../graph/parse.ts';
import { DOCUMENT_EXTENSION, type TintypeDocument } from '../document/schema.ts';
import type { Size } from '../geometry.ts';
import { CLIP_EXTENSIONS, PICTURE_EXTENSIONS } from '../input-formats.ts';
import type { PictureInfo } from '../picture-info.ts';
import { bareName, exempt, readablePath } from './access.ts';
import { editedFileSchema, type RestoredFile } from './edits.ts';
import { takes } from './method.ts';

export const MAX_UPLOAD_BYTES = 1024 ** 3;

/** What file pickers offer. A dropped file is judged by its content alone. */
export const OPENABLE_EXTENSIONS: readonly string[] = [
  ...PICTURE_EXTENSIONS,
  ...CLIP_EXTENSIONS,
  DOCUMENT_EXTENSION,
];

/** Edits that may be meant for a picture that has none of its own. */
export interface OfferedEdits {
  readonly document: TintypeDocument;
  /** The name of the copy that has them. With none, they are of what once lay at the same path. */
  readonly copy?: string | undefined;
}

export interface OpenedFile extends RestoredFile {
  readonly name: string;
  readonly path: string;
  /**
   * Of the picture, or of a document's main source, from its header alone: `files.describe` has
   * the colour space and the warnings. A picture that is missing counts as one pixel.
   */
  readonly info: PictureInfo;
  /** Its work was found under another path, and is its own only once it has been kept. */
  readonly isUnfiled?: boolean;
  readonly offer?: OfferedEdits;
  /** A document that a browser handed over with no path, so that its files cannot be looked for. */
  readonly isAdrift?: boolean;
  /** A stack that lies in the data folder until the user saves it. */
  readonly isUnsaved?: boolean;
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
    z.strictObject({ name: bareName, bytes: z.instanceof(Uint8Array) }),
  ).returns<OpenOutcome>(),
  /** Draws the sample picture into the data folder, the first time, and opens that file. */
  'sample.open': takes(z.undefined()).returns<readonly OpenOutcome[]>(),
  /** Opens again those of the open pictures whose files now hold another picture. */
  'files.reopen': takes(z.strictObject({ files: z.array(editedFileSchema) })).returns<
    readonly OpenOutcome[]
  >(),
  /** Decodes a picture that has been opened, and so fails if it is cut off. */
  'files.describe': takes(z.strictObject({ path: readablePath })).returns<PictureInfo>(),
  /** A picture with no edits, made small without being decoded in full or kept. */
  'files.shrink': takes(
    z.strictObject({ path: readablePath, longEdge: z.int().min(1).max(1024) }),
  ).returns<SmallPicture>(),
  /** What to show while a slow picture decodes. Others give nothing. */
  'files.preview': takes(z.strictObject({ path: readablePath })).returns<
    SmallPicture | undefined
  >(),
  /** The files that a document names and that cannot be read now. */
  'files.missing': takes(
    z.strictObject({
      document: exempt(receivedDocumentSchema, 'A file with no grant counts as missing.'),
    }),
  ).returns<readonly string[]>(),
};

export interface FileEvents {
  /** Files opened from outside the window: the command line, the Finder or the Dock. */
  'files.opened': { readonly files: readonly OpenOutcome[] };
}
