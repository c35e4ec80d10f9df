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

/** What to draw for a run. Its size is a power of two, so that it serves many sizes and every zoom. */
export function runToDraw({ text, font, bold, italic, align, size }: TextRun): TextRun {
  const em = Math.max(LEAST_EM, 2 ** Math.ceil(Math.log2(size)));
  return { text, font, bold, italic, align, size: em };
}
