// JPEG, PNG, TIFF, WebP and GIF.
import type { InputFormatName } from '../../../core/input-formats.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { metadataOf } from '../../metadata/read-metadata.ts';
import { sharp } from '../libvips.ts';
import { pngColorOf, readPngChunks } from '../png-color.ts';
import { peekInto } from '../read-bytes.ts';
import { standardEncoding, withEncoding } from '../source-color.ts';
import { interpret } from './interpret.ts';
import { readHeader } from './libvips-header.ts';
import type { Header } from './libvips-header.ts';
import { hasExtraChannels, readConverted, readSamples } from './libvips-samples.ts';
import { ANIMATED, unreadable, withFaults } from './picture-file.ts';
import type { Decoding, PictureFile } from './picture-file.ts';

export async function openWithLibvips(path: string, format: InputFormatName): Promise<PictureFile> {
  const header = await readHeader(path, format);
  return {
    ...header.metadata.autoOrient,
    depth: header.depth,
    hasAlpha: header.metadata.hasAlpha,
    decode: () => decode(header),
    preview: (longEdge) => readSmall(header.input, longEdge).catch(unreadable(path, format)),
    readMetadata: () => metadataOf(header),
  };
}

/**
 * libvips streams the file, and reads a JPEG at down to an eighth of its size. It is turned by its
 * own orientation, unless an angle is given.
 */
export async function readSmall(
  input: string | Uint8Array,
  longEdge: number,
  clockwise?: number,
): Promise<SourcePixels> {
  const autoOrient = clockwise === undefined;
  const { data, info } = await sharp(input, { autoOrient, failOn: 'none', limitInputPixels: false })
    .rotate(clockwise ?? 0)
    .resize(longEdge, longEdge, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('srgb')
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  return withEncoding({ width, height, channels, depth: 8, data }, standardEncoding('srgb'));
}

async function decode(header: Header): Promise<Decoding> {
  const { path, format, model, depth } = header;
  const { icc, pages = 1 } = header.metadata;
  const chunks = format === 'png' ? await peekInto(path, readPngChunks) : undefined;
  const decoding = await interpret({
    model,
    depth,
    icc,
    stated: chunks && pngColorOf(chunks),
    read: () => readSamples(header),
    convert: (to) => readConverted(header, to),
  });
  return withFaults(
    decoding,
    hasExtraChannels(header) && 'has extra channels, which are left out',
    pages > 1 &&
      `has ${pages} ${format === 'tiff' ? 'pages' : 'frames'}, and only the first is used`,
    chunks?.has('acTL') === true && ANIMATED,
  );
}
