import type { SmallPicture } from '../../core/api/files.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { openPicture } from './open-picture.ts';
import { smallPictureOf } from './small-picture.ts';

const PREVIEW_EDGE = 1024;

/** What a header tells. The colour space and the warnings need the pixels, and are left blank. */
export async function glanceAt(path: string): Promise<PictureInfo> {
  const { width, height, format, depth, hasAlpha } = await openPicture(path);
  return { width, height, format, depth, hasAlpha, colorSpace: '', profile: 'srgb', warnings: [] };
}

/** From the file's own preview, where it has one. */
export async function shrinkPicture(path: string, longEdge: number): Promise<SmallPicture> {
  const file = await openPicture(path);
  return (await file.preview?.(longEdge)) ?? smallPictureOf((await file.decode()).pixels, longEdge);
}

/** What to show while a slow file decodes, if it offers anything. */
export async function previewOf(path: string): Promise<SmallPicture | undefined> {
  const file = await openPicture(path);
  return file.isSlow ? file.preview?.(PREVIEW_EDGE) : undefined;
}
