import { sameSize, type Size } from '../../core/geometry.ts';
import { IDENTITY } from '../../core/homography.ts';
import type { StackFrame } from '../../core/graph/stack-frames.ts';
import type { JobControls } from '../job.ts';
import type { AlignModel, FrameAlignment, SavedAlignments } from '../../core/stack/settings.ts';
import type { FrameFeed } from './frame-feed.ts';

export interface AlignRequest extends JobControls {
  readonly frames: readonly (StackFrame & { readonly feed: FrameFeed })[];
  readonly model: AlignModel;
  /** Whether the user chose the reference. If not, one that few frames match gives way to another. */
  readonly referenceIsChosen: boolean;
}

export async function findAlignments(request: AlignRequest): Promise<SavedAlignments> {
  const { frames, model, referenceIsChosen, signal } = request;
  // Every file is looked at first, so that a bad one is reported before the long work.
  const sizes: Size[] = [];
  for (const { feed } of frames) {
    signal?.throwIfAborted();
    const { width, height } = await feed.describe();
    sizes.push({ width, height });
  }

  const attempt = async (reference: number, onProgress?: JobControls['onProgress']) => {
    const alignments = await alignTo(reference, sizes, { ...request, onProgress });
    const strays = [...alignments.keys()].filter((index) => !alignments[index]!.used);
    return { reference, alignments, strays };
  };
  const first = frames.findIndex(({ isReference }) => isReference);
  let best = await attempt(first, request.onProgress);
  if (!referenceIsChosen && best.strays.length > frames.length / 2) {
    const other = await attempt(best.strays[best.strays.length >> 1]!);
    if (other.strays.length < best.strays.length) best = other;
  }
  return {
    model,
    reference: frames[best.reference]!.from,
    frames: frames.map(({ from, recipe }, index) => ({
      from,
      recipe,
      ...sizes[index]!,
      ...best.alignments[index]!,
    })),
  };
}

async function alignTo(
  reference: number,
  sizes: readonly Size[],
  { frames, model, signal, onProgress }: AlignRequest,
): Promise<FrameAlignment[]> {
  if (model === 'none') return sizes.map((size) => inPlace(size, sizes[reference]!));
  const { alignSmallFirst } = await import('./align/align-small.ts');
  return alignSmallFirst(
    frames.map(({ name, feed }, index) => ({
      ...sizes[index]!,
      name,
      read: async () => (await feed.read()).pixels,
      readSmall: feed.readSmall?.bind(feed),
    })),
    { model, reference, signal, onProgress: (done, total) => onProgress?.(done / total) },
  );
}

function inPlace(size: Size, expected: Size): FrameAlignment {
  if (sameSize(size, expected)) return { used: true, homography: IDENTITY };
  const [own, theirs] = [size, expected].map(({ width, height }) => `${width} × ${height}`);
  return { used: false, reason: `it is ${own}, the reference is ${theirs}, and aligning is off` };
}
