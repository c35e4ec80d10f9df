// What the commands that write a picture share.

import { basename } from 'node:path';
import { formatBytes } from '../core/byte-count.ts';
import { CLIP_FORMAT_TITLES, formatTime } from '../core/clip.ts';
import { COLOR_SPACES } from '../core/color/spaces.ts';
import { TintypeError, messageOf } from '../core/errors.ts';
import { OUTPUT_FORMATS, type ExportOptions } from '../core/export-options.ts';
import { checkFormatHolds, formatOf } from '../engine/codecs/target.ts';
import { FileExistsError } from '../engine/files/file-error.ts';
import type { ClipResult, ExportResult } from '../engine/index.ts';
import type { CommonFlags, EditFlags } from './options.ts';
import { UsageError } from './usage-error.ts';

export interface ExportFlags extends ExportOptions {
  readonly output: string;
}

export interface RenderFlags extends CommonFlags, EditFlags, ExportFlags {
  readonly capture?: string;
  /** The pattern of a batch's names. */
  readonly name?: string;
}

export function exportOptionsOf(flags: ExportFlags): ExportOptions {
  const { format, depth, quality, profile, longEdge, metadata, hdr, force } = flags;
  return { format, depth, quality, profile, longEdge, metadata, hdr, force };
}

/** A name or a depth that no picture would suit is wrong usage. */
export function checkOutputFlags({ output, format, depth = 8 }: ExportFlags): void {
  try {
    checkFormatHolds(output, format ?? formatOf(output), depth, { width: 1, height: 1 });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export function withForceAdvice(error: unknown): unknown {
  if (!(error instanceof FileExistsError)) return error;
  return new TintypeError(`"${basename(error.path)}" already exists; add --force to replace it.`);
}

export function suggestForce(error: unknown): never {
  throw withForceAdvice(error);
}

export function summary(output: string, result: ExportResult | ClipResult): string {
  const { width, height, depth, profile, bytes } = result;
  const kind =
    'duration' in result
      ? `${depth}-bit ${CLIP_FORMAT_TITLES[result.format]}, ${formatTime(result.duration)}`
      : `${depth}-bit ${COLOR_SPACES[profile].title} ${OUTPUT_FORMATS[result.format].title}`;
  return `${output}: ${width} × ${height}, ${kind}, ${formatBytes(bytes)}`;
}

export function printResult(output: string, result: ExportResult | ClipResult): void {
  for (const warning of result.warnings) console.error(`tintype: ${warning}`);
  console.log(summary(output, result));
}
