import { basename } from 'node:path';
import type { PictureInfo } from '../../../core/picture-info.ts';
import type { PictureFile } from '../readers/picture-file.ts';
import { exifOfClip } from '../../metadata/clip-exif.ts';
import { Decoder } from './decoder.ts';
import { readClipHeader, unreadableClip, type Clip } from './probe.ts';

/** A clip as a picture file, which holds its first frame. */
export async function openClip(path: string): Promise<PictureFile> {
  const header = await readClipHeader(path);
  const { width, height, depth, hasAlpha, color } = header;
  return {
    width,
    height,
    depth,
    hasAlpha,
    readMetadata: async () => ({ exif: exifOfClip(header.tags) }),
    async decode() {
      const decoder = new Decoder(header);
      const frame = await decoder.next().finally(() => decoder.stop());
      if (!frame) throw unreadableClip(path);
      return { pixels: frame.pixels, colorSpace: color.title, profile: color.profile, faults: [] };
    },
  };
}

export function clipInfoOf(clip: Clip): PictureInfo {
  const { path, width, height, depth, hasAlpha, color, times, duration, sounds } = clip;
  const faults = [
    clip.isDamaged && 'is cut off or damaged, so some of it is missing',
    color.highRange && `is HDR (${color.highRange}), and is shown and exported in standard range`,
  ];
  return {
    width,
    height,
    format: 'clip',
    depth,
    hasAlpha,
    colorSpace: color.title,
    profile: color.profile,
    clip: { times, duration, hasSound: sounds.length > 0 },
    warnings: faults.flatMap((fault) => (fault ? `"${basename(path)}" ${fault}.` : [])),
  };
}
