import { extname } from 'node:path';
import { alternatives } from '../../core/errors.ts';
import { INPUT_FORMATS, type InputFormatName } from '../../core/input-formats.ts';
import { checkReadable } from '../files/access.ts';
import { fileError } from '../files/file-error.ts';
import { containerOf } from './video/containers.ts';
import { peekInto, type ReadBytes } from '../files/read-bytes.ts';
import { holdsSensorData } from '../containers/raw-tiff.ts';

export type FileFormat = InputFormatName | 'clip';

/** Matched in order against a file's first bytes, read as Latin-1. */
/* oxlint-disable no-control-regex */
const SIGNATURES: readonly (readonly [InputFormatName, RegExp])[] = [
  ['jpeg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG/],
  // Canon's three, Olympus, Panasonic, Fujifilm, Minolta and Phase One.
  [
    'raw',
    /^(II\*\0.{4}CR|.{4}ftypcrx |II.{4}HEAPCCDR|IIR[OS]|MMOR|IIU\0|FUJIFILM|\0MRM|.{8}IIII.waR)/s,
  ],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(.{4}){0,12}avi[fs]/s],
  ['heic', /^.{4}ftyp(.{4}){0,12}(he[iv][cxms]|m[is]f1)/s],
  ['jxl', /^(\xff\n|\0\0\0\fJXL )/],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{13}\0\0\0/s],
];
/* oxlint-enable no-control-regex */

/** A file's format, by its content. Only a RAW file may have no mark: LibRaw knows some by their size. */
export async function identify(path: string): Promise<FileFormat> {
  await checkReadable(path);
  const format = await peekInto(path, formatOf);
  if (format) return format;
  if (INPUT_FORMATS.raw.extensions.some((raw) => raw === extname(path).toLowerCase())) return 'raw';
  const titles = Object.values(INPUT_FORMATS).map(({ title }) => title);
  throw fileError('open', path, `it is not a ${alternatives(titles)} picture, or a clip`);
}

export function formatOf(read: ReadBytes): FileFormat | undefined {
  const start = read(0, 64).toString('latin1');
  const [format] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  if (!format) return containerOf(read) && 'clip';
  return format === 'tiff' && holdsSensorData(read) ? 'raw' : format;
}
