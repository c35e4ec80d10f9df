// JPEG, PNG, TIFF, WebP and GIF.
import type { SmallPicture } from '../../../core/api/files.ts';
import type { InputFormatName } from '../../../core/input-formats.ts';
import { saysAdobeRgb } from '../../metadata/exif.ts';
import { exifReaderOf, metadataOf } from '../../metadata/read-metadata.ts';
import { embedInJpeg } from '../embed.ts';
import { gainMapInJpeg } from './jpeg-gain-map.ts';
import { writeProfile } from '../icc/write-profile.ts';
import { sharp } from '../libvips.ts';
import { pngColorTags, readPngChunks } from './png-color.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { smallPictureOf } from '../small-picture.ts';
import { interpret, interpretSamples, type ColorTags } from './interpret.ts';
import { readHeader, type Header } from './libvips-header.ts';
import {
  checkRoomToDecode,
  hasExtraChannels,
  readConverted,
  readSamples,
} from './libvips-samples.ts';
import {
  ANIMATED,
  EXTRA_CHANNELS,
  withFaults,
  type Decoding,
  type PictureFile,
} from './picture-file.ts';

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
    decode: () => decodeWithLibvips(header),
    preview: (longEdge) => previewOf(header, longEdge).catch(() => undefined),
    readMetadata: () => metadataOf(header),
    ...(format === 'jpeg' && { findGainMap: () => gainMapInJpeg(header) }),
  };
}

/**
 * libvips streams the file, and reads a JPEG at down to an eighth of its size. It is turned by its
 * own orientation, unless an angle is given.
 */
export async function readSmall(
  input: string | Uint8Array,
  longEdge: number,
  { clockwise, ignoreIcc = false }: { clockwise?: number; ignoreIcc?: boolean } = {},
): Promise<SmallPicture> {
  const autoOrient = clockwise === undefined;
  const { data, info } = await sharp(input, {
    autoOrient,
    ignoreIcc,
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

/** libvips follows a profile, but not what a file says of its colours in other ways. */
async function previewOf(header: Header, longEdge: number): Promise<SmallPicture> {
  const { path, input, metadata } = header;
  // A file that is interlaced or turned is held whole, however small it is wanted.
  if (metadata.isProgressive || (metadata.orientation ?? 1) > 1) checkRoomToDecode(header);
  const { icc, stated } = await colorTagsOf(header);
  if (icc && !metadata.icc) {
    return readSmall(Buffer.concat(embedInJpeg(await readWhole(path), { icc })), longEdge);
  }
  const small = await readSmall(input, longEdge, { ignoreIcc: !icc });
  if (icc || !stated) return small;
  const samples = { ...small, channels: 4, depth: 8, data: small.pixels } as const;
  return smallPictureOf((await interpretSamples(path, samples, { stated })).pixels, longEdge);
}

async function colorTagsOf({ path, format, depth, model, metadata }: Header): Promise<ColorTags> {
  const { icc, exif } = metadata;
  if (format === 'png') return pngColorTags(await peekInto(path, readPngChunks), icc, depth);
  const isBareJpeg = format === 'jpeg' && model === 'rgb' && !icc;
  const isAdobeRgb = isBareJpeg && exif && saysAdobeRgb(exifReaderOf(exif));
  return { icc: isAdobeRgb ? writeProfile('adobe-rgb') : icc };
}

export async function decodeWithLibvips(header: Header): Promise<Decoding> {
  const { path, format, model, depth } = header;
  const { pages = 1 } = header.metadata;
  const chunks = format === 'png' ? await peekInto(path, readPngChunks) : undefined;
  const decoding = await interpret({
    model,
    depth,
    ...(await colorTagsOf(header)),
    read: () => readSamples(header),
    convert: (to) => readConverted(header, to),
  });
  return withFaults(
    decoding,
    hasExtraChannels(header) && EXTRA_CHANNELS,
    pages > 1 &&
      `has ${pages} ${format === 'tiff' ? 'pages' : 'frames'}, and only the first is used`,
    chunks?.has('acTL') === true && ANIMATED,
  );
}
