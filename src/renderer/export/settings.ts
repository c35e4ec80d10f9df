import { fileNameSchema } from '../../core/api/files.ts';
import type { ClipFormatName } from '../../core/clip.ts';
import type { ProfileName } from '../../core/color/spaces.ts';
import { DEFAULT_QUALITY, OUTPUT_FORMATS, exportOptionsSchema } from '../../core/export-options.ts';
import type { ExportOptions, FormatName, MetadataChoice } from '../../core/export-options.ts';
import { stemOf } from '../../core/file-names.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { Depth } from '../../core/pixels.ts';

/** What the dialog remembers. A depth or profile that was never chosen follows each photo. */
export interface ExportSettings {
  readonly format: FormatName;
  readonly quality: number;
  readonly depth?: Depth;
  readonly profile?: ProfileName;
  /** Absent for full size. */
  readonly longEdge?: number;
  readonly metadata: MetadataChoice;
}

export const DEFAULT_SETTINGS: ExportSettings = {
  format: 'jpeg',
  quality: DEFAULT_QUALITY,
  metadata: 'all',
};

/** Leave to replace a file is never remembered. */
export const settingsSchema = exportOptionsSchema.omit({ force: true }).strip();

type ResolvedOptions = Omit<ExportOptions, 'force'> & { readonly depth: Depth };

/** With no `source`, they are for several photos, each of which keeps its own profile. */
export function optionsFor(
  settings: ExportSettings,
  source?: Pick<PictureInfo, 'depth' | 'profile'>,
): ResolvedOptions {
  const {
    format,
    quality,
    depth = source?.depth ?? 8,
    profile = source?.profile,
    longEdge,
  } = settings;
  const { depths, lossy } = OUTPUT_FORMATS[format];
  return {
    format,
    depth: depths.findLast((offered) => offered <= depth) ?? depths[0],
    profile,
    metadata: settings.metadata,
    ...(lossy && { quality }),
    ...(longEdge !== undefined && { longEdge }),
  };
}

export function suggestedStem(photoName: string): string {
  return `${stemOf(photoName)}-edited`;
}

export function extensionsOf(format: FormatName | ClipFormatName): readonly [string, ...string[]] {
  return Object.hasOwn(OUTPUT_FORMATS, format)
    ? OUTPUT_FORMATS[format as FormatName].extensions
    : [`.${format}`];
}

/** Adds the format's extension unless it was typed. Gives nothing for a name no file can have. */
export function fileNameFor(
  typed: string,
  format: FormatName | ClipFormatName,
): string | undefined {
  const stem = typed.trim();
  const extensions = extensionsOf(format);
  const complete = extensions.some((extension) => stem.toLowerCase().endsWith(extension));
  return stem ? fileNameSchema.safeParse(complete ? stem : stem + extensions[0]).data : undefined;
}
