import type { SmallPicture } from '../../core/api/files.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { fileError } from '../files/file-error.ts';
import { readHeader } from './header.ts';
import { sharp } from './libvips.ts';

/** What a header tells. The colour space and the warnings need the pixels, and are left blank. */
export async function glanceAt(path: string): Promise<PictureInfo> {
  const { format, depth, metadata } = await readHeader(path);
  const { autoOrient, hasAlpha } = metadata;
  return { ...autoOrient, format, depth, hasAlpha, colorSpace: '', profile: 'srgb', warnings: [] };
}

/** libvips streams the file, and reads a JPEG at down to an eighth of its size. */
export async function shrinkPicture(path: string, longEdge: number): Promise<SmallPicture> {
  const { input } = await readHeader(path);
  const { data, info } = await sharp(input, {
    autoOrient: true,
    failOn: 'none',
    limitInputPixels: false,
  })
    .resize(longEdge, longEdge, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true })
    .catch((error: unknown) => {
      throw fileError('open', path, 'it is cut off or badly damaged', error);
    });
  return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
}
