// On a Mac, a file that our own decoders refuse is tried with the system's, which also read
// Photoshop and OpenEXR files and further kinds of RAW. If that fails too, our `refusal` stands.

import { basename, extname } from 'node:path';
import { IDENTITY } from '../../core/color/matrix.ts';
import { TintypeError } from '../../core/errors.ts';
import type { Size } from '../../core/geometry.ts';
import { PICTURE_EXTENSIONS } from '../../core/input-formats.ts';
import { memoryLimit } from '../../core/memory-limit.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { bytesOf, type SourcePixels } from '../../core/pixels.ts';
import { findCoreImage } from '../backends/metal/addon.ts';
import type { DecodedPicture } from './decode.ts';
import { profileForPixels } from './gamut.ts';

const BYTES_A_PIXEL = 4 * Float32Array.BYTES_PER_ELEMENT;

/** What the system's header tells, without decoding the picture. */
export function describeWithCoreImage(path: string, refusal: unknown): Promise<PictureInfo> {
  return withCoreImagePicture(path, refusal, async (info) => info);
}

export function decodeWithCoreImage(path: string, refusal: unknown): Promise<DecodedPicture> {
  return withCoreImagePicture(path, refusal, async (info, renderInto) => {
    const { width, height } = info;
    const data = new Float32Array(width * height * 4);
    await renderInto(bytesOf(data));
    const color = { toWorking: IDENTITY };
    const pixels: SourcePixels = { width, height, depth: 32, color, ...straightened(data) };
    const hasAlpha = pixels.channels === 4;
    return { pixels, info: { ...info, hasAlpha, profile: profileForPixels(pixels) } };
  });
}

async function withCoreImagePicture<Result>(
  path: string,
  refusal: unknown,
  use: (info: PictureInfo, renderInto: (bytes: Uint8Array) => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  const addon = refusal instanceof TintypeError ? findCoreImage() : undefined;
  const image = await addon?.openImage(path).catch(() => undefined);
  if (!addon || !image) throw refusal;
  try {
    const { extent, properties = {} } = addon.describeImage(image);
    const [width, height] = [Math.floor(extent[2]), Math.floor(extent[3])];
    if (!(width * height > 0 && width * height * BYTES_A_PIXEL <= memoryLimit())) throw refusal;
    return await use(infoOf(path, { width, height }, properties), (bytes) =>
      addon.renderImage(image, [extent[0], extent[1], width, height], bytes),
    );
  } catch {
    throw refusal;
  } finally {
    addon.release(image);
  }
}

/** From premultiplied RGBA, in place. An opaque picture loses its alpha. */
function straightened(data: Float32Array): Pick<SourcePixels, 'channels' | 'data'> {
  let opaque = true;
  for (let at = 3; opaque && at < data.length; at += 4) opaque = (data[at] ?? 1) > 0.9999;
  const channels = opaque ? 3 : 4;
  for (let from = 0, to = 0; from < data.length; from += 4, to += channels) {
    const alpha = opaque ? 1 : (data[from + 3] ?? 1);
    for (let channel = 0; channel < 3; channel++) {
      data[to + channel] = alpha > 0 ? (data[from + channel] ?? 0) / alpha : 0;
    }
  }
  return { channels, data: data.subarray(0, (data.length / 4) * channels) };
}

/** `properties` are Image I/O's. */
function infoOf(
  path: string,
  size: Size,
  properties: Readonly<Record<string, unknown>>,
): PictureInfo {
  const extension = extname(path).toLowerCase();
  const isOurs = PICTURE_EXTENSIONS.includes(extension);
  const { Depth: depth, HasAlpha: hasAlpha, ProfileName: colorSpace } = properties;
  return {
    ...size,
    format: extension.slice(1) || 'picture',
    depth: typeof depth === 'number' && depth <= 8 ? 8 : depth === 32 ? 32 : 16,
    hasAlpha: Boolean(hasAlpha),
    colorSpace: typeof colorSpace === 'string' ? colorSpace : 'sRGB',
    profile: 'srgb',
    warnings: isOurs
      ? [`"${basename(path)}" is damaged or unusual, so it is shown as macOS reads it.`]
      : [],
  };
}
