import type { SmallPicture } from '../../core/api/files.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { decodePicture } from './decode.ts';
import { openPicture } from './open-picture.ts';
import { smallPictureOf } from './small-picture.ts';
import { describeWithCoreImage } from './core-image-decode.ts';

const PREVIEW_EDGE = 1024;

/** What a header tells. The colour space and the warnings need the pixels, and are left blank. */
export async function readPictureInfo(path: string): Promise<PictureInfo> {
  const { width, height, format, depth, hasAlpha } = await openPicture(path).catch(
    (refusal: unknown) => describeWithCoreImage(path, refusal),
  );
  return { width, height, format, depth, hasAlpha, colorSpace: '', profile: 'srgb', warnings: [] };
}

/** From the file's own preview, where it has one. */
export async function shrinkPicture(path: string, longEdge: number): Promise<SmallPicture> {
  const preview = await (await ourFileAt(path))?.preview?.(longEdge);
  return preview ?? smallPictureOf((await decodePicture(path)).pixels, longEdge);
}

/** What to show while a slow file decodes, if it offers anything. */
export async function previewOf(path: string): Promise<SmallPicture | undefined> {
  const file = await ourFileAt(path);
  return file?.isSlow ? file.preview?.(PREVIEW_EDGE) : undefined;
}

/** Nothing for a file that our readers refuse. Decoding it says why, or has the system read it. */
export function ourFileAt(
  path: string,
): Promise<Awaited<ReturnType<typeof openPicture>> | undefined> {
  return openPicture(path).catch(() => undefined);
}
