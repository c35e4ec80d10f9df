import { z } from 'zod';
import { readableDocument } from './access.ts';
import type { OpenOutcome } from './files.ts';
import { takes } from './method.ts';

/** An upload of this name is always a new photo, and gains a number if it has been pasted before. */
export const PASTED_NAME = 'Pasted picture.png';

const subject = z.strictObject({ document: readableDocument });

/** Electron's clipboard belongs to its main process, and a browser's to the page. */
export const clipboardMethods = {
  /** The picture as a clipboard holds it: a full-size sRGB PNG with no metadata. */
  'clipboard.render': takes(subject).returns<{ readonly png: Uint8Array<ArrayBuffer> }>(),
  /** Electron only. */
  'clipboard.copy': takes(subject).returns<void>(),
  /** Electron only. Opens nothing if the clipboard holds no picture. */
  'clipboard.open': takes(z.undefined()).returns<readonly OpenOutcome[]>(),
};
