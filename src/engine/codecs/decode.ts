import { basename } from 'node:path';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { openPicture } from './open-picture.ts';
import type { DecodeOptions } from './readers/picture-file.ts';
import { subjectDepthOf } from './subject-depth.ts';
import { decodeWithCoreImage } from './core-image-decode.ts';

export interface DecodedPicture {
  readonly pixels: SourcePixels;
  readonly info: PictureInfo;
}

/** A file's samples, upright, with what turns them into working pixels. */
export function decodePicture(path: string, options?: DecodeOptions): Promise<DecodedPicture> {
  return decodeOurselves(path, options).catch((refusal: unknown) =>
    decodeWithCoreImage(path, refusal),
  );
}

async function decodeOurselves(path: string, options?: DecodeOptions): Promise<DecodedPicture> {
  const file = await openPicture(path);
  const { pixels, colorSpace, profile, faults } = await file.decode(options);
  const info: PictureInfo = {
    width: pixels.width,
    height: pixels.height,
    format: file.format,
    depth: file.depth,
    hasAlpha: pixels.channels % 2 === 0,
    ...(pixels.depthMap && { subjectDepth: subjectDepthOf(pixels.depthMap) }),
    ...(pixels.scene?.camera && { camera: pixels.scene.camera }),
    colorSpace,
    profile,
    warnings: faults.map((fault) => `"${basename(path)}" ${fault}.`),
  };
  return { pixels, info };
}
