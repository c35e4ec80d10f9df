import { createHash } from 'node:crypto';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { ancestryOf } from '../../core/graph/graph.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { isStack } from '../../core/graph/photo.ts';
import { findProblems } from '../../core/graph/problems.ts';
import {
  frameMakersOf,
  framesOf,
  isAligned,
  settingsOf,
  withAlignments,
  type StackFrame,
} from '../../core/graph/stack-frames.ts';
import type { Suggestion } from '../../core/stack/goals.ts';
import { MAX_FRAMES } from '../../core/stack/settings.ts';
import { versionOf } from '../files/file-version.ts';
import type { JobControls } from '../job.ts';
import { clipFeed } from '../stack/clip-feed.ts';
import { findAlignments } from '../stack/find-alignments.ts';
import { fileFeed, type FrameFeed } from '../stack/frame-feed.ts';
import { suggestGoal } from '../stack/suggest-goal.ts';
import { wireFeed } from '../stack/wire-feed.ts';
import type { Tools } from './provider.ts';

/** The document with the stack's alignments saved in it. */
export async function alignStack(
  tools: Tools,
  document: TintypeDocument,
  id: string,
  controls: JobControls,
): Promise<TintypeDocument> {
  const node = soundStack(document, id);
  if (isAligned(document, node)) return document;
  const { align: model, reference } = settingsOf(node);
  const included = framesOf(document, node).filter((frame) => frame.included);
  const frames = withFeeds(tools, document, included);
  const key = await stackKeyOf(document, node, [model, reference]);
  const request = { frames, model, referenceIsChosen: reference > 0 };
  const work = (own: JobControls) => findAlignments({ ...request, ...own });
  return withAlignments(document, id, await tools.cache.get(`alignments ${key}`, work, controls));
}

/** What the frames seem to have been shot for. Nothing unless two of them are aligned. */
export async function suggestForStack(
  tools: Tools,
  document: TintypeDocument,
  id: string,
  signal?: AbortSignal,
): Promise<Suggestion | undefined> {
  const node = findNode(document, id);
  if (!isStack(node)) return undefined;
  const frames = withFeeds(tools, document, framesOf(document, node));
  const key = `suggestion ${await stackKeyOf(document, node)}`;
  return tools.cache.get(key, (own) => suggestGoal(frames, own.signal), { signal });
}

export function withFeeds<Frame extends StackFrame>(
  { queue, clips, lowerOnce }: Tools,
  document: TintypeDocument,
  frames: readonly Frame[],
): (Frame & { readonly feed: FrameFeed })[] {
  const feedOf = ({ from, id, path, frame }: Frame): FrameFeed => {
    if (from !== id || !path) return wireFeed(queue, () => lowerOnce(document, from));
    return frame > 0 ? clipFeed(clips, path, frame) : fileFeed(path);
  };
  return frames.map((frame) => ({ ...frame, feed: feedOf(frame) }));
}

/** Changes with `facts`, with how the frames lie, with the nodes that make them and with their files. */
export async function stackKeyOf(
  document: TintypeDocument,
  stack: GraphNode,
  facts?: unknown,
): Promise<string> {
  const places = framesOf(document, stack)
    .filter(({ included }) => included)
    .map(({ from, isReference, alignment }) => [
      from,
      isReference,
      alignment?.used && [alignment.homography, alignment.width, alignment.height],
    ]);
  const nodes = frameMakersOf(document, stack);
  const versions = await Promise.all(filePathsOf({ ...document, nodes }).map(versionOf));
  const recipes = nodes.map((node) => [node.id, node.type, node.params, node.inputs, node.bypass]);
  return createHash('sha256')
    .update(JSON.stringify([facts, places, recipes, versions]))
    .digest('base64url');
}

/** The stack of that id, if nothing in the document keeps it from being made. */
function soundStack(document: TintypeDocument, id: string): GraphNode {
  const node = findNode(document, id);
  if (!isStack(node)) throw new TintypeError(`The document has no stack "${id}".`);
  const upstream = ancestryOf(document, id);
  const problem = findProblems(document).find((each) => upstream.has(each.node));
  if (problem) throw new TintypeError(problem.message);

  const frames = framesOf(document, node);
  const count = frames.filter(({ included }) => included).length;
  if (count < 2 || frames.length > MAX_FRAMES) {
    const has = count < 2 ? count : frames.length;
    throw new TintypeError(
      `A stack takes from 2 to ${MAX_FRAMES} frames, and this one has ${has}.`,
    );
  }
  const { reference } = settingsOf(node);
  if (reference > frames.length) {
    throw new TintypeError(
      `The reference is frame ${reference}, but there are only ${frames.length}.`,
    );
  }
  const excluded = frames.find(({ isReference, included }) => isReference && !included);
  if (excluded) throw new TintypeError(`"${excluded.name}" is the reference, but it is excluded.`);
  return node;
}
