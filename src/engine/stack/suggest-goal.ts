import type { SmallPicture } from '../../core/api/files.ts';
import type { StackFrame } from '../../core/graph/stack-frames.ts';
import { suggest, type Suggestion } from '../../core/stack/goals.ts';
import { factsOf, placeOf, type SmallFrame } from '../../core/stack/series-facts.ts';
import { smallPictureOf } from '../codecs/small-picture.ts';
import type { FrameFeed } from './frame-feed.ts';
import { readAhead } from './read-ahead.ts';

/** A suggestion is made from this many frames, of this long edge in pixels. */
const SAMPLE = { frames: 7, longEdge: 768 };

/**
 * What a series seems to have been shot for, judged by some of its frames, spread evenly from the
 * first to the last. Nothing unless two of them have been aligned.
 */
export async function suggestGoal(
  frames: readonly (StackFrame & { readonly feed: FrameFeed })[],
  signal?: AbortSignal,
): Promise<Suggestion | undefined> {
  const reference = frames.find(({ isReference }) => isReference)?.alignment;
  const placed = frames.flatMap(({ feed, included, alignment }) =>
    included && alignment?.used && reference
      ? { feed, fromReference: placeOf(alignment, reference) }
      : [],
  );
  if (placed.length < 2) return undefined;

  const count = Math.min(placed.length, SAMPLE.frames);
  const stride = (placed.length - 1) / (count - 1);
  const chosen = Array.from({ length: count }, (_, index) => Math.round(index * stride));
  const sample: SmallFrame[] = [];
  const pictures = readAhead(chosen, (index) => smallCopyOf(placed[index]!.feed), signal);
  for await (const [index, picture] of pictures)
    sample.push({ ...picture, fromReference: placed[index]!.fromReference });
  return suggest(factsOf(sample));
}

async function smallCopyOf(feed: FrameFeed): Promise<SmallPicture> {
  return (
    feed.shrink?.(SAMPLE.longEdge) ?? smallPictureOf((await feed.read()).pixels, SAMPLE.longEdge)
  );
}
