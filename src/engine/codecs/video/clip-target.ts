import {
  CLIP_FORMAT_NAMES,
  CLIP_PROFILES,
  clipFormatOf,
  type ClipFormatName,
  type ClipOptions,
  type ClipProfile,
} from '../../../core/clip.ts';
import { alternatives } from '../../../core/errors.ts';
import { DEFAULT_QUALITY, type MetadataChoice } from '../../../core/export-options.ts';
import { longEdgeOf, scaledSize, type Size } from '../../../core/geometry.ts';
import { fileError } from '../../files/file-error.ts';
import { outputColorOf, type OutputColor } from './clip-color.ts';
import type { Clip } from './probe.ts';

const MAX_SIDE = 16384;

export interface ClipTarget extends Size {
  readonly path: string;
  readonly format: ClipFormatName;
  /** Of the frames that the encoder is given. */
  readonly depth: 8 | 16;
  readonly profile: ClipProfile;
  readonly color: OutputColor;
  readonly quality: number;
  readonly metadata: MetadataChoice;
  /** What the picture is scaled to. Video has even sides, so the target may be a pixel less. */
  readonly scaled: Size;
}

/** Refuses what no clip would suit, and gives the format. */
export function checkClipOptions(path: string, options: ClipOptions): ClipFormatName {
  const { format = clipFormatOf(path), depth, profile } = options;
  const refuse = (reason: string): Error => fileError('write', path, reason);
  if (!format) {
    throw refuse(
      `its name must end in ${alternatives(CLIP_FORMAT_NAMES.map((name) => `.${name}`))}`,
    );
  }
  if (depth === 32) throw refuse('a clip takes a depth of 8, or 16 for 10 bits');
  if (profile && !CLIP_PROFILES.some((name) => name === profile)) {
    throw refuse(`a clip's profile is ${alternatives(CLIP_PROFILES)}`);
  }
  return format;
}

export function clipTargetOf(
  path: string,
  options: ClipOptions,
  clip: Clip,
  full: Size,
): ClipTarget {
  const { longEdge = Infinity, quality = DEFAULT_QUALITY, metadata = 'all' } = options;
  const format = checkClipOptions(path, options);
  const { width, height } = scaledSize(full, Math.min(1, longEdge / longEdgeOf(full)));
  const scaled = { width: Math.max(width, 2), height: Math.max(height, 2) };
  if (longEdgeOf(scaled) > MAX_SIDE) {
    const reason = `a clip holds at most ${MAX_SIDE} pixels a side, and the picture is ${width} × ${height}`;
    throw fileError('write', path, reason);
  }
  const profile = CLIP_PROFILES.find((name) => name === options.profile) ?? clip.color.profile;
  return {
    path,
    format,
    width: scaled.width & ~1,
    height: scaled.height & ~1,
    scaled,
    depth: (options.depth ?? clip.depth) === 8 ? 8 : 16,
    profile,
    color: outputColorOf(profile, clip.color),
    quality,
    metadata,
  };
}
