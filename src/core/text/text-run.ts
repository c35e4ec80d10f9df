// Text needs the system's fonts, so the engine draws it before a document is planned.

import type { Pixels } from '../pixels.ts';

/** Words, and how they are to be set. */
export interface TextRun {
  readonly text: string;
  /** A family's name. One that is not installed gives way to the system's default. */
  readonly font: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly align: 'left' | 'center' | 'right';
  /** The em, in pixels of the full-size picture. */
  readonly size: number;
}

/** A text run as drawn, at a size of the engine's choosing. */
export interface Lettering {
  /** One 8-bit channel of how much each pixel is inked, cropped to the ink. */
  readonly coverage: Pixels;
  /** The em, in pixels of `coverage`. */
  readonly em: number;
}

/** Below this, rounding each glyph to whole pixels would show in the spacing. */
const LEAST_EM = 128;

/** A power of two, so that one drawing serves a range of sizes and every zoom. */
export function emToDraw({ size }: TextRun): number {
  return Math.max(LEAST_EM, 2 ** Math.ceil(Math.log2(size)));
}

/** The same for text runs that one drawing serves. */
export function textRunKey(run: TextRun): string {
  const { text, font, bold, italic, align } = run;
  return JSON.stringify([text, font, bold, italic, align, emToDraw(run)]);
}
