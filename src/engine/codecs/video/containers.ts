import { peekInto, type ReadBytes } from '../../files/read-bytes.ts';
import { fileError } from '../../files/file-error.ts';
import { fileUrlOf } from './ffmpeg.ts';

/**
 * By FFmpeg's name for their reader. Each holds its own pictures and sound: left to guess, FFmpeg
 * would also follow a playlist to other files and to the network.
 */
/* oxlint-disable no-control-regex */
const SIGNATURES = {
  mov: /^.{4}(ftyp|moov|mdat|wide|free|skip)/s,
  matroska: /^\x1aE\xdf\xa3/,
  avi: /^RIFF.{4}AVI /s,
  mpeg: /^\0\0\x01\xba/,
  // Packets of 188 bytes, or of 192 from a camcorder, each with a sync byte.
  mpegts: /^(G[\0@].{186}(G.{187}){2}|(.{4}G.{187}){3})/s,
} as const;
/* oxlint-enable no-control-regex */

export type Container = keyof typeof SIGNATURES;

export function containerOf(read: ReadBytes): Container | undefined {
  const start = read(0, 576).toString('latin1');
  return (Object.keys(SIGNATURES) as Container[]).find((name) => SIGNATURES[name].test(start));
}

export interface ClipFile {
  readonly path: string;
  readonly container: Container;
}

export async function clipFileAt(path: string): Promise<ClipFile> {
  const container = await peekInto(path, containerOf);
  if (!container) throw fileError('open', path, 'it is not a clip');
  return { path, container };
}

/** The arguments that have a program read this file, and nothing else. */
export function inputOf({ path, container }: ClipFile): string[] {
  return [
    '-protocol_whitelist',
    'file',
    '-fflags',
    '+genpts',
    '-f',
    container,
    '-i',
    fileUrlOf(path),
  ];
}
