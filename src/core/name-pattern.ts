import { z } from 'zod';
import { clipFormatOf } from './clip.ts';
import {
  FORMAT_NAMES,
  OUTPUT_FORMATS,
  type ExportOptions,
  type FormatName,
} from './export-options.ts';
import { stemOf, fileNameSchema } from './file-names.ts';
import { CLIP_EXTENSIONS, PICTURE_EXTENSIONS } from './input-formats.ts';

const FIELD = /\{([^{}]*)\}/g;

export interface Named {
  /** Of its file. */
  readonly name: string;
  /** A clip stays one, whatever format the pictures take. */
  readonly isClip?: boolean | undefined;
}

export interface Naming extends Pick<ExportOptions, 'format' | 'depth'> {
  readonly pattern: string;
}

/** As it was typed, if it is that of any picture or clip. The `.v2` of `pier.v2` is part of the stem. */
export function mediaExtensionOf(name: string): string | undefined {
  const [extension = ''] = /\.[^.]*$/.exec(name) ?? [];
  const isKnown = [...PICTURE_EXTENSIONS, ...CLIP_EXTENSIONS].includes(extension.toLowerCase());
  return isKnown ? extension : undefined;
}

export function pictureFormatOf(name: string): FormatName | undefined {
  const extension = mediaExtensionOf(name)?.toLowerCase() ?? '';
  return FORMAT_NAMES.find((format) => OUTPUT_FORMATS[format].extensions.includes(extension));
}

/** What is wrong with a name for an export, as a sentence. */
export function nameFault(name: string): string | undefined {
  if (!fileNameSchema.safeParse(name).success) return 'Give a short name with no “/” in it.';
  return name.startsWith('.') ? 'A name that starts with a dot would hide the file.' : undefined;
}

/** Likewise for the pattern of a batch's names. `format` is that of the pictures, if one is chosen. */
export function patternFault(given: string, format?: FormatName): string | undefined {
  const pattern = given.trim();
  const unknown = [...pattern.matchAll(FIELD)].find(
    ([, field]) => field !== 'name' && field !== 'number',
  );
  if (unknown) return `A name can hold {name} and {number}, but not ${unknown[0]}.`;
  const [brace] = /[{}]/.exec(pattern.replaceAll(FIELD, '')) ?? [];
  if (brace) return `The name has a “${brace}” by itself. Write {name} or {number}.`;
  return nameFault(pattern) ?? extensionFault(pattern, format);
}

export const patternSchema = z
  .string()
  .refine((pattern) => !patternFault(pattern), 'expected a name pattern');

function extensionFault(pattern: string, format: FormatName | undefined): string | undefined {
  const extension = mediaExtensionOf(pattern);
  if (!extension || clipFormatOf(pattern)) return undefined;
  const named = pictureFormatOf(pattern);
  if (!named) return `Tintype does not write ${extension} files.`;
  if (!format || format === named) return undefined;
  return `The name ends in ${extension}, but the format is ${OUTPUT_FORMATS[format].title}.`;
}

/** The file name of one photo of `count`. Numbers count from 1, with the zeros that make them sort. */
export function outputNameOf(photo: Named, index: number, count: number, naming: Naming): string {
  const pattern = naming.pattern.trim();
  const typed = mediaExtensionOf(pattern);
  const number = String(index + 1).padStart(String(count).length, '0');
  const stem = (typed ? stemOf(pattern) : pattern).replaceAll(FIELD, (_, field) =>
    field === 'name' ? stemOf(photo.name) : number,
  );
  const suits = photo.isClip ? clipFormatOf(pattern) : pictureFormatOf(pattern);
  return stem + (typed && suits ? typed : usualExtensionOf(photo, naming));
}

/** That of the chosen format, or of the photo's own where we write that, or the usual one for its kind. */
function usualExtensionOf({ name, isClip }: Named, { format, depth = 8 }: Naming): string {
  if (isClip) return `.${clipFormatOf(name) ?? 'mp4'}`;
  const usual = pictureFormatOf(name) ?? (/\.(?:gif|bmp)$/i.test(name) ? 'png' : 'jpeg');
  const fitting = OUTPUT_FORMATS[usual].depths.includes(depth) ? usual : 'tiff';
  return OUTPUT_FORMATS[format ?? fitting].extensions[0];
}
