import type { ProfileName } from '../../core/color/spaces.ts';
import { messageOf } from '../../core/errors.ts';
import { DEFAULT_QUALITY, OUTPUT_FORMATS, type FormatName } from '../../core/export-options.ts';
import type { Pixels } from '../../core/pixels.ts';
import { writeAtomically, type WriteOptions } from '../files/atomic-write.ts';
import { fileError } from '../files/file-error.ts';
import type { Metadata } from '../metadata/read-metadata.ts';
import { embedInJpeg, embedInPng, embedInWebp, tiffFieldsOf, type Attachments } from './embed.ts';
import { writeProfile } from './icc/write-profile.ts';
import { JpegEncoder } from './jpeg-encoder.ts';
import { sharp, wrapPixels } from './libvips.ts';
import { checkFormatHolds } from './target.ts';
import { encodeTiff } from './tiff-writer.ts';

export interface EncodeOptions extends WriteOptions {
  readonly format: FormatName;
  /** The space that the pixels are in: encoded at 8 and 16 bits, linear at 32. */
  readonly profile: ProfileName;
  readonly quality?: number | undefined;
  readonly metadata?: Promise<Metadata>;
  /** One that has made a start on these pixels. */
  readonly jpeg?: JpegEncoder | undefined;
  /** To follow a JPEG, as `encodeGainMap` gives it. */
  readonly gainMap?: Buffer | undefined;
}

/** Of 9. Above this a large photo takes minutes, for a file that is a little smaller. */
const AVIF_EFFORT = 1;

/** Writes RGB or RGBA samples as they are, tagged with their profile. Returns the file's size. */
export async function writePicture(
  pixels: Pixels,
  path: string,
  options: EncodeOptions,
): Promise<number> {
  const { format, signal } = options;
  checkFormatHolds(path, format, pixels.depth, pixels);
  signal?.throwIfAborted();
  const pieces = await unlessAborted(encode(pixels, options), signal).catch((error: unknown) => {
    signal?.throwIfAborted();
    const reason = `the ${OUTPUT_FORMATS[format].title} encoder failed (${messageOf(error).split('\n')[0]})`;
    throw fileError('write', path, reason, error);
  });
  return writeAtomically(path, pieces, options);
}

async function encode(
  pixels: Pixels,
  { format, profile, quality = DEFAULT_QUALITY, metadata, jpeg, gainMap, signal }: EncodeOptions,
): Promise<Buffer[]> {
  const icc = writeProfile(profile, { linear: pixels.depth === 32 });
  const attachments = async (): Promise<Attachments> => ({ ...(await metadata), icc });
  switch (format) {
    case 'jpeg': {
      const [head, ...rest] = await (jpeg ?? new JpegEncoder(quality)).finish(pixels);
      if (!gainMap) return [...embedInJpeg(head, await attachments()), ...rest];
      const { withGainMap } = await import('./gain-map/write.ts');
      return withGainMap([head, ...rest], await attachments(), gainMap);
    }
    case 'png':
      return embedInPng(
        await wrapPixels(pixels).png({ adaptiveFiltering: true }).toBuffer(),
        await attachments(),
      );
    case 'webp': {
      const webp = wrapPixels(pixels).webp({ quality, smartSubsample: true });
      return embedInWebp(await webp.toBuffer(), await attachments(), pixels);
    }
    case 'avif':
      return [await encodeAvif(pixels, await attachments(), quality)];
    case 'tiff':
      return encodeTiff(pixels, tiffFieldsOf(await attachments()), signal);
  }
}

/** Its boxes point at each other, so libheif writes them, from a PNG that holds all there is. */
async function encodeAvif(
  pixels: Pixels,
  attachments: Attachments,
  quality: number,
): Promise<Buffer> {
  const png = embedInPng(
    await wrapPixels(pixels).png({ compressionLevel: 0 }).toBuffer(),
    attachments,
  );
  const options = { limitInputPixels: false, unlimited: true };
  const image = sharp(Buffer.concat(png), options).keepIccProfile().keepXmp();
  // Where there is none to keep, libvips would make some up.
  if (attachments.exif) image.keepExif();
  return image.avif({ quality, effort: AVIF_EFFORT }).toBuffer();
}

/** sharp cannot be stopped, but it writes only to memory, so there is no need to wait for it. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
