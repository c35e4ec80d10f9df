import { InvalidArgumentError, Option } from 'commander';
import { PROFILE_NAMES } from '../core/color/spaces.ts';
import {
  DEFAULT_QUALITY,
  FORMAT_NAMES,
  METADATA_CHOICES,
  OUTPUT_FORMATS,
} from '../core/export-options.ts';
import type { EngineOptions } from '../engine/types.ts';

export interface CommonFlags {
  readonly backend?: EngineOptions['backend'];
  readonly quiet?: boolean;
}

export interface EditFlags {
  readonly recipe?: string;
  readonly filter?: readonly string[];
  readonly time?: number;
}

export function commonOptions(): Option[] {
  return [
    new Option('--backend <name>', 'what renders; auto by default').choices([
      'auto',
      'metal',
      'cpu',
    ]),
    new Option('--quiet', 'print no progress, warnings or summary'),
  ];
}

export function editOptions(): Option[] {
  return [
    new Option('--recipe <doc>', 'apply a .tintype document, or a look by name'),
    new Option(
      '-f, --filter <filter>',
      'then apply name[:param=value,...]; repeat to chain',
    ).argParser((filter: string, earlier: string[] = []) => [...earlier, filter]),
    new Option('--time <seconds>', 'the moment of a clip to take a picture from').argParser(
      seconds,
    ),
  ];
}

export function outputOptions(): Option[] {
  return [
    new Option('--format <name>', "by default the output's extension decides")
      .choices(FORMAT_NAMES)
      .argParser(formatName),
    new Option('--depth <bits>', "8, 16 or 32; the source's by default").argParser(depth),
    new Option(
      '--quality <n>',
      `1 to 100, for JPEG, WebP and AVIF; ${DEFAULT_QUALITY} by default`,
    ).argParser(wholeNumber(1, 100)),
    new Option('--long-edge <pixels>', 'shrink to fit; never enlarges').argParser(
      wholeNumber(1, 1e9),
    ),
    new Option('--profile <name>', 'by default the smallest that holds the source').choices(
      PROFILE_NAMES,
    ),
    new Option('--metadata <kind>', "what to keep of the source's; all by default").choices(
      METADATA_CHOICES,
    ),
    new Option('--hdr', 'keep the light above white, in a gain-map JPEG or a float TIFF'),
    new Option('--no-hdr', 'write only the standard picture of a document that has HDR on'),
    new Option('--force', 'replace the output if it exists'),
  ];
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, such as 2.5.');
}

function depth(text: string): number {
  if (['8', '16', '32'].includes(text)) return Number(text);
  throw new InvalidArgumentError('It must be 8, 16 or 32.');
}

/** Takes `jpg` and `TIF` too. */
function formatName(text: string): string {
  const extension = `.${text.toLowerCase()}`;
  const name = FORMAT_NAMES.find((format) => OUTPUT_FORMATS[format].extensions.includes(extension));
  if (name) return name;
  throw new InvalidArgumentError(`Allowed choices are ${FORMAT_NAMES.join(', ')}.`);
}
