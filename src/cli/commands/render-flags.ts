import type { ExportFlags } from '../export-flags.ts';
import type { CommonFlags, EditFlags } from '../options.ts';

export interface RenderFlags extends CommonFlags, EditFlags, ExportFlags {
  readonly capture?: string;
  /** The pattern of a batch's names. */
  readonly name?: string;
}
