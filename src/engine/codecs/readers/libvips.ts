// JPEG, PNG, TIFF, WebP and GIF.
import type { SmallPicture } from '../../../core/api/files.ts';
import type { InputFormatName } from '../../../core/input-formats.ts';
import { metadataOf } from '../../metadata/read-metadata.ts';
import { sharp } from '../libvips.ts';
import { pngColorOf, readPngChunks } from '../png-color.ts';
import { peekInto } from '../read-bytes.ts';
import { interpret } from './interpret.ts';
import { readHeader } from './libvips-header.ts';
import type { Header } from './libvips-header.ts';
import { hasExtraChannels, readConverted, readSamples } from './libvips-samples.ts';
import { ANIMATED, withFaults } from './picture-file.ts';
import type { Decoding, PictureFile } from './picture-file.ts';

const SLOW_JPEG_PIXELS = 10e6;

export async function openWithLibvips(path: string, format: InputFormatName): Promise<PictureFile> {
  const header = await readHeader(path, format);
  const { width, height } = header.metadata.autoOrient;
  return {
    width,
    height,
    depth: header.depth,
    hasAlpha: header.metadata.hasAlpha,
    // Other formats are no quicker to read small.
    isSlow: format === 'jpeg' && width * height >= SLOW_JPEG_PIXELS,
    decode: () => decode(header),
    preview: (longEdge) => readSmall(header.input, longEdge).catch(() => undefined),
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
): Promise<SmallPicture> {
  const autoOrient = clockwise === undefined;
  const { data, info } = await sharp(input, {
    autoOrient,
    failOn: 'truncated',
    limitInputPixels: false,
  })
    .rotate(clockwise ?? 0)
    .resize(longEdge, longEdge, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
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
