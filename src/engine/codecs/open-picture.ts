import type { InputFormatName } from '../../core/input-formats.ts';
import { openClip } from './video/open-clip.ts';
import { identify, type FileFormat } from './identify.ts';
import { openBmp } from './readers/bmp.ts';
import { openHeif } from './readers/heif.ts';
import { openJxl } from './readers/jxl.ts';
import { openWithLibvips } from './readers/libvips.ts';
import type { PictureFile } from './readers/picture-file.ts';
import { openRaw } from './readers/raw.ts';
import { openTiff } from './readers/tiff.ts';

type Reader = (path: string, format: InputFormatName) => Promise<PictureFile>;

const READERS: Readonly<Record<InputFormatName, Reader>> = {
  jpeg: openWithLibvips,
  png: openWithLibvips,
  tiff: openTiff,
  webp: openWithLibvips,
  gif: openWithLibvips,
  heic: openHeif,
  avif: openHeif,
  jxl: openJxl,
  bmp: openBmp,
  raw: openRaw,
};

/** Reads a file's header, whatever its format. */
export async function openPicture(
  path: string,
): Promise<PictureFile & { readonly format: FileFormat }> {
  const format = await identify(path);
  const file = await (format === 'clip' ? openClip(path) : READERS[format](path, format));
  return { ...file, format };
}
