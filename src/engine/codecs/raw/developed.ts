import type { SourcePixels } from '../../../core/pixels.ts';

export interface Developed {
  readonly pixels: SourcePixels;
  /** Each follows the file's name in a warning. */
  readonly faults: readonly string[];
}

export const UNKNOWN_COLORS =
  'comes from a camera whose colours Tintype does not know, so they may look dull or wrong';
