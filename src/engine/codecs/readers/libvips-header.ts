import type { Metadata, SharpOptions } from 'sharp';
import type { InputFormatName } from '../../../core/input-formats.ts';
import type { Depth } from '../../../core/pixels.ts';
import { fileError } from '../../files/file-error.ts';
import { sharp } from '../libvips.ts';
import { readWhole } from '../../files/read-bytes.ts';
import { checkSize, unreadable } from './picture-file.ts';

/** What a file says about itself, before any pixel is decoded. */
export interface Header {
  readonly path: string;
  /** What to hand to sharp. */
  readonly input: string | Buffer;
  readonly format: InputFormatName;
  readonly depth: Depth;
  readonly model: 'grey' | 'rgb' | 'cmyk' | 'lab';
  readonly metadata: Metadata;
}

const DEPTHS: Readonly<Record<string, Depth>> = { uchar: 8, ushort: 16, float: 32, double: 32 };

/** `bytes` are read in place of the file, whose name then serves only for errors. */
export async function readHeader(
  path: string,
  format: InputFormatName,
  bytes?: Buffer,
): Promise<Header> {
  // libvips would take a name's final [...] for options of its own.
  const input = bytes ?? (path.endsWith(']') ? await readWhole(path) : path);
  const metadata = await sharp(input, { ...limitsOf(format), failOn: 'none' })
    .metadata()
    .catch(unreadable(path, format));
  checkSize(path, metadata);
  const model = modelOf(metadata);
  const depth = model === 'lab' ? 16 : DEPTHS[metadata.depth];
  if (!depth) {
    const kind = metadata.depth === 'uint' ? '32-bit integers in a BigTIFF' : 'signed integers';
    throw fileError('open', path, `its samples are ${kind}`);
  }
  return { path, input, format, depth, model, metadata };
}

/** Our own limit stands in for libvips's, one of which counts the tiles of a HEIF picture. */
export function limitsOf(format: InputFormatName): SharpOptions {
  const unlimited = format === 'heic' || format === 'avif';
  return { limitInputPixels: false, limitInputChannels: false, unlimited };
}

function modelOf({ space, channels }: Metadata): Header['model'] {
  if (space === 'cmyk') return 'cmyk';
  if (space.startsWith('lab')) return 'lab';
  return channels < 3 || ['b-w', 'grey16'].includes(space) ? 'grey' : 'rgb';
}
