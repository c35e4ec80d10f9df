import { basename } from 'node:path';
import { TintypeError } from '../../core/errors.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { findCoreImage } from '../backends/metal/addon.ts';
import type { CoreImageAddon } from '../backends/metal/addon.ts';
import type { PictureInfo } from '../types.ts';
import { openPicture } from './open-picture.ts';
import { subjectDepthOf } from './subject-depth.ts';
import { decodeWithSystem } from './system-decode.ts';

export interface DecodedPicture {
  readonly pixels: SourcePixels;
  readonly info: PictureInfo;
}

/**
 * A file's samples, upright, with what turns them into working pixels. On a Mac, what our own
 * decoders refuse is tried with the system's, and if that fails too it is our reason that is given.
 */
export async function decodePicture(
  path: string,
  system: () => CoreImageAddon | undefined = findCoreImage,
): Promise<DecodedPicture> {
  try {
    return await decodeOurselves(path);
  } catch (error) {
    const addon = error instanceof TintypeError ? system() : undefined;
    const decoded = addon && (await decodeWithSystem(addon, path));
    if (!decoded) throw error;
    return decoded;
  }
}

async function decodeOurselves(path: string): Promise<DecodedPicture> {
  const file = await openPicture(path);
  const { pixels, colorSpace, profile, faults } = await file.decode();
  const info: PictureInfo = {
    width: pixels.width,
    height: pixels.height,
    format: file.format,
    depth: file.depth,
    hasAlpha: pixels.channels % 2 === 0,
    ...(pixels.depthMap && { subjectDepth: subjectDepthOf(pixels.depthMap) }),
    colorSpace,
    profile,
    warnings: faults.map((fault) => `"${basename(path)}" ${fault}.`),
  };
  return { pixels, info };
}
