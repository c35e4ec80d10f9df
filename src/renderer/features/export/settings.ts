import type { ClipFormatName } from '../../../core/clip.ts';
import type { ProfileName } from '../../../core/color/spaces.ts';
import {
  DEFAULT_QUALITY,
  exportOptionsSchema,
  OUTPUT_FORMATS,
  type ExportOptions,
  type FormatName,
  type MetadataChoice,
} from '../../../core/export-options.ts';
import { stemOf } from '../../../core/file-names.ts';
import { mediaExtensionOf, nameFault } from '../../../core/name-pattern.ts';
import type { Depth } from '../../../core/pixels.ts';
import type { Photo } from '../../state/photos/photo.ts';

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

/** Leave to replace a file is never remembered, and HDR follows each photo's own switch. */
export const settingsSchema = exportOptionsSchema.omit({ force: true, hdr: true }).strip();

interface Source {
  readonly depth: Depth;
  readonly profile?: ProfileName;
}

type ResolvedOptions = Omit<ExportOptions, 'force'> & { readonly depth: Depth };

export function holdsHdr(format: FormatName): boolean {
  return format === 'jpeg' || OUTPUT_FORMATS[format].depths.includes(32);
}

/**
 * With no `source`, they are for several photos, each of which keeps its own profile. With no `hdr`,
 * each follows its own switch.
 */
export function optionsFor(
  settings: ExportSettings,
  source?: Source,
  hdr?: boolean,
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
    depth:
      hdr && depths.includes(32)
        ? 32
        : (depths.findLast((offered) => offered <= depth) ?? depths[0]),
    profile,
    metadata: settings.metadata,
    ...(hdr !== undefined && { hdr: hdr && holdsHdr(format) }),
    ...(lossy && { quality }),
    ...(longEdge !== undefined && { longEdge }),
  };
}

/** Its profile is not known until it has been decoded, and is then left for the host to find. */
export function sourceOf({ info, described }: Pick<Photo, 'info' | 'described'>): Source {
  return described ? info : { depth: info.depth };
}

export function suggestedStem(photoName: string): string {
  return `${stemOf(photoName)}-edited`;
}

export function extensionsOf(format: FormatName | ClipFormatName): readonly [string, ...string[]] {
  return Object.hasOwn(OUTPUT_FORMATS, format)
    ? OUTPUT_FORMATS[format as FormatName].extensions
    : [`.${format}`];
}

function completed(stem: string, format: FormatName | ClipFormatName): string {
  return stem && !mediaExtensionOf(stem) ? stem + extensionsOf(format)[0] : stem;
}

/** What is wrong with a typed name for a file of that format, as a sentence. */
export function typedNameFault(
  typed: string,
  format: FormatName | ClipFormatName,
): string | undefined {
  const name = completed(typed.trim(), format);
  const [extension = '', own] = [mediaExtensionOf(name), extensionsOf(format)];
  const clash = `The name ends in ${extension}, but this format’s files end in ${own[0]}.`;
  return nameFault(name) ?? (own.includes(extension.toLowerCase()) ? undefined : clash);
}

/** Adds the format's extension unless it was typed. Gives nothing for a name that has a fault. */
export function fileNameFor(
  typed: string,
  format: FormatName | ClipFormatName,
): string | undefined {
  return typedNameFault(typed, format) ? undefined : completed(typed.trim(), format);
}
