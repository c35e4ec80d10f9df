import { MAX_FRAMES } from '../../core/stack/settings.ts';
import type { FrameFile } from '../../core/graph/stack-document.ts';
import type { FrameFeed } from './frame-feed.ts';
import { isClip, type Clips } from '../codecs/clips.ts';
import { readClip } from '../codecs/video/probe.ts';

export function clipFeed(clips: Clips, path: string, frame: number): FrameFeed {
  return { describe: () => clips.open(path), read: () => clips.frameAt(path, { frame }) };
}

/**
 * The files, with each clip's frames in its place. A clip that would take them past `most` gives
 * some, spread evenly from its first to its last.
 */
export async function expandClips(
  files: readonly FrameFile[],
  most = MAX_FRAMES,
): Promise<FrameFile[]> {
  const counts = new Map<FrameFile, number>();
  for (const file of files) {
    if (typeof file === 'string' && (await isClip(file)))
      counts.set(file, (await readClip(file)).times.length);
  }
  const share = Math.max(2, Math.floor((most - files.length) / counts.size) + 1);
  return files.flatMap((path): FrameFile[] => {
    const count = counts.get(path);
    if (count === undefined || typeof path !== 'string') return [path];
    const stride = Math.max(1, (count - 1) / (share - 1));
    const frameAt = (index: number): number => Math.round(index * stride) + 1;
    return Array.from({ length: Math.min(count, share) }, (_, index) => ({
      path,
      frame: frameAt(index),
    }));
  });
}
