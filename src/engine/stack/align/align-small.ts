import { longEdgeOf, type Size } from '../../../core/geometry.ts';
import { invert, multiply } from '../../../core/homography.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import {
  alignFrames,
  type Alignment,
  type AlignOptions,
  type FrameToAlign,
} from './align-frames.ts';
import { enlarging } from './grey-pyramid.ts';
import { SURVEY_EDGE } from './landmarks.ts';
import { MISFIT } from './refine.ts';

export interface ShrinkableFrame extends FrameToAlign, Size {
  readSmall?: ((longEdge: number) => Promise<SourcePixels>) | undefined;
}

/** From here on, libvips decodes only a quarter of a JPEG's rows and columns. */
const SHRINK = 5;

/**
 * As `alignFrames`, but large frames are tried as small copies first. While parallax shows even in
 * those, the full size could place them no better. Once a frame fits closely, or not at all, it might.
 */
export async function alignSmallFirst(
  frames: readonly ShrinkableFrame[],
  options: AlignOptions,
): Promise<Alignment[]> {
  const { model, reference, onProgress } = options;
  const edgeOf = (frame: Size): number => Math.floor(longEdgeOf(frame) / SHRINK);
  const canShrink = frames.every((frame) => frame.readSmall && edgeOf(frame) >= SURVEY_EDGE);
  if (model !== 'homography' || !canShrink) return alignFrames(frames, options);

  const spans: number[] = [];
  const copies = frames.map((frame, index) => ({
    name: frame.name,
    async read() {
      const pixels = await frame.readSmall!(edgeOf(frame));
      spans[index] = longEdgeOf(frame) / longEdgeOf(pixels);
      return pixels;
    },
  }));
  // A format that is no quicker to read small comes at full size.
  const wantsMore = (alignment: Alignment, index: number): boolean =>
    index !== reference &&
    Math.max(spans[index]!, spans[reference]!) > 1 &&
    (!alignment.used || alignment.error < MISFIT);

  let furthest = 0;
  const progress: typeof onProgress = (done, total) => {
    furthest = Math.max(furthest, done);
    onProgress?.(furthest, total);
  };
  const rough = await alignFrames(copies, { ...options, onProgress: progress, stopsAt: wantsMore });
  if (rough.some(wantsMore)) return alignFrames(frames, { ...options, onProgress: progress });

  const span = spans[reference]!;
  return rough.map((alignment, index) => {
    if (!alignment.used || index === reference) return alignment;
    const toCopy = invert(enlarging(spans[index]!));
    const homography = multiply(enlarging(span), multiply(alignment.homography, toCopy));
    return { used: true, homography, error: alignment.error * span };
  });
}
