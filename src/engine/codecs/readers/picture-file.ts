import type { SmallPicture } from '../../../core/api/files.ts';
import type { ProfileName } from '../../../core/color/spaces.ts';
import { TintypeError } from '../../../core/errors.ts';
import type { Size } from '../../../core/geometry.ts';
import { INPUT_FORMATS, type InputFormatName } from '../../../core/input-formats.ts';
import type { Depth, SourcePixels } from '../../../core/pixels.ts';
import { fileError } from '../../files/file-error.ts';
import type { Metadata } from '../../metadata/read-metadata.ts';
import type { StoredGainMap } from '../gain-map/metadata.ts';

/** A file whose header has been read, and found to be within the limits. Its size is upright. */
export interface PictureFile extends Size {
  readonly depth: Depth;
  readonly hasAlpha: boolean;
  decode(options?: DecodeOptions): Promise<Decoding>;
  /** Whether decoding takes long enough for a preview to be worth showing first. */
  readonly isSlow?: boolean;
  /** A likeness that is quicker to get than the picture, if the file offers one. */
  preview?(longEdge: number): Promise<SmallPicture | undefined>;
  readMetadata(): Promise<Metadata>;
  /** Where the format can hold one. It throws if the map's description is damaged. */
  findGainMap?(): Promise<StoredGainMap | undefined>;
}

export interface DecodeOptions {
  /** Gives a RAW file as the scene's linear light, not through a curve. No other format heeds it. */
  readonly sceneLight?: boolean | undefined;
}

export interface Decoding {
  readonly pixels: SourcePixels;
  readonly colorSpace: string;
  readonly profile: ProfileName;
  /** Each follows the file's name in a warning: "is slightly damaged". */
  readonly faults: readonly string[];
}

/** 16384 × 16384, or 268 megapixels. */
const MAX_PIXELS = 2 ** 28;

export function checkSize(path: string, { width, height }: Size, maxPixels = MAX_PIXELS): void {
  if (width * height <= maxPixels) return;
  const limit = `${Math.floor(maxPixels / 1e6)} megapixels`;
  throw fileError('open', path, `at ${width} × ${height} it is over the limit of ${limit}`);
}

/** For a `catch` on a decoder, whose own words would mean nothing to the user. */
export function unreadable(path: string, format: InputFormatName): (cause?: unknown) => never {
  return (cause) => {
    throw unreadableError(path, format, cause);
  };
}

/** A `cause` that is already worded for the user stands as it is. */
export function unreadableError(
  path: string,
  format: InputFormatName,
  cause?: unknown,
): TintypeError {
  if (cause instanceof TintypeError) return cause;
  const reason = `it is cut off, damaged or a kind of ${INPUT_FORMATS[format].title} that Tintype does not read`;
  return fileError('open', path, reason, cause);
}

export const EXTRA_CHANNELS = 'has extra channels, which are left out';
export const ANIMATED = 'is an animation, and only the first frame is used';

export function withFaults(decoding: Decoding, ...faults: (string | false)[]): Decoding {
  return {
    ...decoding,
    faults: [...decoding.faults, ...faults.filter((fault) => fault !== false)],
  };
}
