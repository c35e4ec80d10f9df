import type { ClipResult } from '../../core/clip.ts';
import { atTime, followsTime } from '../../core/graph/clock.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { originPathOf } from '../../core/graph/photo.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { boundsOf } from '../../core/geometry.ts';
import type { Encoding } from '../../core/operations/output.ts';
import { stretch } from '../../core/operations/resample.ts';
import { checkNotAnInput, checkReadable } from '../files/access.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { fileError } from '../files/file-error.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import { Resolver } from '../resources/resolver.ts';
import { Steadier } from '../resources/steadier.ts';
import type { ClipRequest } from '../types.ts';
import { clipTargetOf } from '../codecs/video/clip-target.ts';
import { isClip } from '../codecs/clips.ts';
import { encodeClip } from '../codecs/video/encode-clip.ts';

const HOLDS_NO_HDR = 'Clips are not written in HDR, so this one holds the standard picture.';

/** Renders the document at the time of each frame of its clip. */
export async function exportClip(
  queue: RenderQueue,
  document: TintypeDocument,
  path: string,
  request: ClipRequest,
): Promise<ClipResult> {
  const { signal, onProgress } = request;
  const source = originPathOf(document) ?? '';
  if (source) await checkReadable(source);
  if (!(await playsClip(document)))
    throw fileError('write', path, 'a still picture does not make a clip');
  await checkNotAnInput(path, filePathsOf(document));

  // It has a decoder of its own, so scrubbing meanwhile does not disturb it.
  const steadier = new Steadier();
  const resolver = new Resolver(queue, { steadier });
  const lower = (time: number) =>
    resolver.lower(atTime(document, time), { signal, hdr: request.hdr || document.hdr });
  try {
    const clip = await resolver.clips.open(source);
    const first = await lower(0);
    const target = clipTargetOf(path, request, clip, first.lowered.picture.size);
    const { width, height, format, depth, profile, scaled } = target;
    const encoding: Encoding = { profile, depth, alpha: 'flatten', curve: target.color.curve };

    const render = async (index: number, buffer: ArrayBuffer): Promise<void> => {
      signal?.throwIfAborted();
      const time = clip.times[index]!;
      steadier.advanceTo(time);
      const { lowered } = await lower(time);
      const picture = stretch(lowered.picture, scaled, scaled);
      const into = depth === 8 ? new Uint8Array(buffer) : new Uint16Array(buffer);
      const frame = {
        label: `Export, frame ${index + 1}`,
        encoding,
        region: boundsOf(target),
        into,
      };
      await queue.render({ ...lowered, picture }, frame);
      onProgress?.(index / clip.times.length);
    };
    const write = (draft: string): Promise<void> => encodeClip(clip, target, draft, render, signal);
    const bytes = await writeAtomically(path, write, request);
    onProgress?.(1);
    return {
      path,
      width,
      height,
      format,
      depth: depth === 8 ? 8 : 10,
      profile,
      bytes,
      frames: clip.times.length,
      duration: clip.duration,
      warnings: [...first.warnings, ...((request.hdr ?? document.hdr) ? [HOLDS_NO_HDR] : [])],
    };
  } finally {
    await resolver.clear();
    await queue.dropSpares();
  }
}

/** Whether its photo is a clip that plays. */
export async function playsClip(document: TintypeDocument): Promise<boolean> {
  const path = originPathOf(document);
  return path !== undefined && followsTime(document) && isClip(path);
}
