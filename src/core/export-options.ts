import { z } from 'zod';
import { PROFILE_NAMES, type ProfileName } from './color/spaces.ts';
import type { Size } from './geometry.ts';
import type { Depth } from './pixels.ts';

export const FORMAT_NAMES = ['jpeg', 'png', 'tiff', 'webp', 'avif'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface OutputFormat {
  readonly title: string;
  /** The first is the one that suggested names use. */
  readonly extensions: readonly [string, ...string[]];
  readonly depths: readonly [Depth, ...Depth[]];
  readonly alpha: boolean;
  readonly lossy: boolean;
}

// prettier-ignore
export const OUTPUT_FORMATS: Readonly<Record<FormatName, OutputFormat>> = {
  jpeg: { title: 'JPEG', extensions: ['.jpg', '.jpeg'], depths: [8], alpha: false, lossy: true },
  png: { title: 'PNG', extensions: ['.png'], depths: [8, 16], alpha: true, lossy: false },
  tiff: { title: 'TIFF', extensions: ['.tif', '.tiff'], depths: [8, 16, 32], alpha: true, lossy: false },
  webp: { title: 'WebP', extensions: ['.webp'], depths: [8], alpha: true, lossy: true },
  avif: { title: 'AVIF', extensions: ['.avif'], depths: [8], alpha: true, lossy: true },
};

export const DEFAULT_QUALITY = 92;

export const METADATA_CHOICES = ['all', 'no-location', 'none'] as const;
export type MetadataChoice = (typeof METADATA_CHOICES)[number];

export const exportOptionsSchema = z.strictObject({
  /** Follows the file's extension by default. */
  format: z.enum(FORMAT_NAMES).optional(),
  /** The source's by default, where the format allows. */
  depth: z.literal([8, 16, 32]).optional(),
  quality: z.int().min(1).max(100).optional(),
  /** By default the smallest that holds the source's gamut. */
  profile: z.enum(PROFILE_NAMES).optional(),
  /** Shrinks the picture to this many pixels along its long edge; never enlarges it. */
  longEdge: z.int().min(1).optional(),
  /** How much of the main source's EXIF, XMP and IPTC is carried over; all of it by default. */
  metadata: z.enum(METADATA_CHOICES).optional(),
  /**
   * Edits with the light above white, and writes it in a JPEG's gain map or a float TIFF. False
   * writes the standard picture alone. By default as the document has it.
   */
  hdr: z.boolean().optional(),
  /** Replaces an existing file. A file that the document reads is never replaced. */
  force: z.boolean().optional(),
});

export type ExportOptions = z.infer<typeof exportOptionsSchema>;

export interface ExportResult extends Size {
  readonly path: string;
  readonly format: FormatName;
  readonly depth: Depth;
  readonly profile: ProfileName;
  readonly bytes: number;
  /** Sentences about pictures that went into it and did not open perfectly. */
  readonly warnings: readonly string[];
}
