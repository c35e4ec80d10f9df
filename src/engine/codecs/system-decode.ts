import { basename, extname } from 'node:path';
import { IDENTITY } from '../../core/color/matrix.ts';
import { PICTURE_EXTENSIONS } from '../../core/input-formats.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { bytesOf } from '../../core/pixels.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import type { CoreImageAddon } from '../backends/metal/addon.ts';
import { profileForPixels } from './gamut.ts';

/** As floats, more than this would near the 2 GiB at which Electron's allocator ends the process. */
const MAX_PIXELS = 120e6;

/** A picture through the system's decoders, or undefined if they do not give one either. */
export async function decodeWithSystem(
  addon: CoreImageAddon,
  path: string,
): Promise<{ pixels: SourcePixels; info: PictureInfo } | undefined> {
  const image = await addon.openImage(path).catch(() => undefined);
  if (!image) return undefined;
  try {
    const { extent, properties = {} } = addon.describeImage(image);
    const [width, height] = [Math.floor(extent[2]), Math.floor(extent[3])];
    if (!(width * height > 0 && width * height <= MAX_PIXELS)) return undefined;
    const data = new Float32Array(width * height * 4);
    await addon.renderImage(image, [extent[0], extent[1], width, height], bytesOf(data));
    const color = { toWorking: IDENTITY };
    const pixels: SourcePixels = { width, height, depth: 32, color, ...straightened(data) };
    return { pixels, info: infoOf(path, pixels, properties) };
  } catch {
    return undefined;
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
  pixels: SourcePixels,
  properties: Readonly<Record<string, unknown>>,
): PictureInfo {
  const extension = extname(path).toLowerCase();
  const isOurs = PICTURE_EXTENSIONS.includes(extension);
  const { Depth: depth, ProfileName: colorSpace } = properties;
  return {
    width: pixels.width,
    height: pixels.height,
    format: extension.slice(1) || 'picture',
    depth: typeof depth === 'number' && depth <= 8 ? 8 : depth === 32 ? 32 : 16,
    hasAlpha: pixels.channels === 4,
    colorSpace: typeof colorSpace === 'string' ? colorSpace : 'sRGB',
    profile: profileForPixels(pixels),
    warnings: isOurs
      ? [`"${basename(path)}" is damaged or unusual, so it is shown as macOS reads it.`]
      : [],
  };
}
