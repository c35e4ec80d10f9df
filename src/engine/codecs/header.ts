import { open, readFile } from 'node:fs/promises';
import type { Metadata } from 'sharp';
import { FORMAT_NAMES, OUTPUT_FORMATS } from '../../core/export-options.ts';
import type { FormatName } from '../../core/export-options.ts';
import type { Depth } from '../../core/pixels.ts';
import { checkReadable } from '../files/access.ts';
import { fileError, withFileErrors } from '../files/file-error.ts';
import { sharp } from './libvips.ts';

/** What a file says about itself, before any pixel is decoded. */
export interface Header {
  readonly path: string;
  /** What to hand to sharp. */
  readonly input: string | Buffer;
  readonly format: FormatName;
  readonly depth: Depth;
  readonly model: 'grey' | 'rgb' | 'cmyk' | 'lab';
  readonly metadata: Metadata;
}

/** 16384 × 16384, or 268 megapixels. */
const MAX_PIXELS = 2 ** 28;

/** Matched against a file's first bytes in hexadecimal. */
const SIGNATURES: Readonly<Record<FormatName, RegExp>> = {
  jpeg: /^ffd8ff/,
  png: /^89504e47/,
  tiff: /^(49492[ab]00|4d4d002[ab])/,
  webp: /^52494646.{8}57454250/,
};

/** These are TIFF inside, where libvips would find only the thumbnail. */
const CAMERA_RAW = /\.(3fr|arw|cr2|dcr|dng|erf|iiq|kdc|mef|mos|nef|nrw|pef|sr2|srf|srw)$/i;

const DEPTHS: Readonly<Record<string, Depth>> = { uchar: 8, ushort: 16, float: 32, double: 32 };

export async function readHeader(path: string): Promise<Header> {
  await checkReadable(path);
  const format = await identify(path);
  // libvips would take a name's final [...] for options of its own.
  const input = path.endsWith(']')
    ? await withFileErrors('open', path, () => readFile(path))
    : path;
  const metadata = await sharp(input, {
    failOn: 'none',
    limitInputPixels: false,
    limitInputChannels: false,
  })
    .metadata()
    .catch((error: unknown) => {
      const reason = `it is cut off, damaged or a kind of ${OUTPUT_FORMATS[format].title} that Tintype does not read`;
      throw fileError('open', path, reason, error);
    });

  const { width, height } = metadata;
  if (width * height > MAX_PIXELS) {
    const limit = Math.floor(MAX_PIXELS / 1e6);
    throw fileError(
      'open',
      path,
      `at ${width} × ${height} it is over the limit of ${limit} megapixels`,
    );
  }
  const model = modelOf(metadata);
  const depth = model === 'lab' ? 16 : DEPTHS[metadata.depth];
  if (!depth) throw fileError('open', path, 'its samples are signed or 32-bit integers');
  return { path, input, format, depth, model, metadata };
}

async function identify(path: string): Promise<FormatName> {
  const start = await withFileErrors('open', path, async () => {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(12)).finally(() => file.close());
    return buffer.toString('hex');
  });
  const format = FORMAT_NAMES.find((name) => SIGNATURES[name].test(start));
  if (format === 'tiff' && CAMERA_RAW.test(path)) {
    throw fileError('open', path, 'it is a camera RAW file, which Tintype does not read');
  }
  if (!format) throw fileError('open', path, 'it is not a JPEG, PNG, TIFF or WebP picture');
  return format;
}

function modelOf({ space, channels }: Metadata): Header['model'] {
  if (space === 'cmyk') return 'cmyk';
  if (space.startsWith('lab')) return 'lab';
  return channels < 3 || ['b-w', 'grey16'].includes(space) ? 'grey' : 'rgb';
}
