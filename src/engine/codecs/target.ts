import { extname } from 'node:path';
import type { ProfileName } from '../../core/color/spaces.ts';
import { alternatives } from '../../core/errors.ts';
import {
  DEFAULT_QUALITY,
  FORMAT_NAMES,
  OUTPUT_FORMATS,
  type ExportOptions,
  type FormatName,
} from '../../core/export-options.ts';
import { longEdgeOf, type Size } from '../../core/geometry.ts';
import { whenDoubling } from '../../core/memory-limit.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { Depth, Pixels } from '../../core/pixels.ts';
import { checkNotAnInput, checkWritable } from '../files/access.ts';
import { checkFileMemory, fileError } from '../files/file-error.ts';

export interface Target {
  readonly format: FormatName;
  readonly depth: Depth;
  readonly profile: ProfileName;
  readonly quality: number;
}

const MAX_SIDES: Readonly<Partial<Record<FormatName, number>>> = {
  jpeg: 65500,
  webp: 16383,
  avif: 16384,
};

/** Fills in an export's defaults, and refuses before any rendering what would fail after it. */
export async function resolveTarget(
  path: string,
  options: ExportOptions,
  source: PictureInfo | undefined,
  size: Size,
  inputPaths: readonly string[],
): Promise<Target> {
  const format = options.format ?? formatOf(path);
  const isFloat = options.hdr && OUTPUT_FORMATS[format].depths.includes(32);
  const depth = options.depth ?? nearestDepth(format, isFloat ? 32 : (source?.depth ?? 8));
  checkFormatHolds(path, format, depth, size);
  await checkNotAnInput(path, inputPaths);
  await checkWritable(path, options.force ?? false);
  return {
    format,
    depth,
    profile: options.profile ?? source?.profile ?? 'srgb',
    quality: options.quality ?? DEFAULT_QUALITY,
  };
}

export function checkFormatHolds(path: string, format: FormatName, depth: Depth, size: Size): void {
  const { title, depths } = OUTPUT_FORMATS[format];
  if (!depths.includes(depth)) {
    const held = alternatives(depths.map(String));
    throw fileError('write', path, `${title} holds ${held} bits a channel, not ${depth}`);
  }
  const maxSide = MAX_SIDES[format] ?? Infinity;
  if (longEdgeOf(size) > maxSide) {
    const reason = `${title} holds at most ${maxSide} pixels a side, and the picture is ${size.width} × ${size.height}`;
    throw fileError('write', path, reason);
  }
}

/** Refuses samples that could not be held in memory until they are written. */
export function checkRoomFor(path: string, format: FormatName, pixels: Omit<Pixels, 'data'>): void {
  const { width, height, channels, depth } = pixels;
  const samples = (width * height * channels * depth) / 8;
  // libvips collects a PNG whole, and an AVIF is made from one.
  const isPng = format === 'png' || format === 'avif';
  checkFileMemory('write', path, isPng ? whenDoubling(samples) : samples, pixels);
}

export function formatOf(path: string): FormatName {
  const extension = extname(path).toLowerCase();
  const format = FORMAT_NAMES.find((name) => OUTPUT_FORMATS[name].extensions.includes(extension));
  if (format) return format;
  const known = alternatives(FORMAT_NAMES.map((name) => OUTPUT_FORMATS[name].extensions[0]));
  throw fileError('write', path, `its name must end in ${known}`);
}

function nearestDepth(format: FormatName, wanted: Depth): Depth {
  const { depths } = OUTPUT_FORMATS[format];
  return depths.findLast((depth) => depth <= wanted) ?? depths[0];
}
