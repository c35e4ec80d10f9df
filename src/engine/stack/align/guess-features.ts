import { WorkerModule } from '../../workers/worker-module.ts';
import { betweenFrames, levelWithin, type GreyPyramid } from './grey-pyramid.ts';
import type * as Matcher from './match-features.ts';
import type { Guess } from './refine.ts';

const LONG_EDGE = 1024;
/** ORB keeps 31 pixels clear of each edge. */
const SHORTEST_EDGE = 80;

const matcher = new WorkerModule<typeof Matcher>('./match-features', import.meta.url);

/** Finds frames that are turned, zoomed or of another size, at the cost of starting OpenCV. */
export async function guessFeatures(
  anchor: GreyPyramid,
  frame: GreyPyramid,
  signal?: AbortSignal,
): Promise<Guess | undefined> {
  const [fromLevel, toLevel] = [levelWithin(frame, LONG_EDGE), levelWithin(anchor, LONG_EDGE)];
  const [from, to] = [frame[fromLevel]!, anchor[toLevel]!];
  if (Math.min(from.width, from.height, to.width, to.height) < SHORTEST_EDGE) return undefined;
  const map = await matcher.call('matchFeatures', [from, to], { signal });
  const level = Math.min(toLevel + 2, anchor.length - 1);
  return map && { map: betweenFrames(map, fromLevel, toLevel), level };
}
