import { createHash } from 'node:crypto';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { ancestryOf } from '../../core/graph/graph.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { findProblems } from '../../core/graph/problems.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import type { JobControls } from '../job.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import {
  frameMakersOf,
  framesOf,
  isAligned,
  settingsOf,
  withAlignments,
} from '../../core/graph/stack-frames.ts';
import type { StackFrame } from '../../core/graph/stack-frames.ts';
import { modeFor } from '../../core/stack/goals.ts';
import type { Suggestion } from '../../core/stack/goals.ts';
import { layoutOf } from '../../core/graph/stack-layout.ts';
import { MODES } from '../../core/stack/modes/index.ts';
import { MAX_FRAMES } from '../../core/stack/settings.ts';
import type { SavedAlignments } from '../../core/stack/settings.ts';
import type { MergedStack } from '../../core/stack/stacked.ts';
import { versionOf } from '../files/file-cache.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import { clipFeed } from './clip-feed.ts';
import type { Clips } from '../codecs/clips.ts';
import { findAlignments } from './find-alignments.ts';
import { fileFeed } from './frame-feed.ts';
import type { FrameFeed } from './frame-feed.ts';
import { FrameChanged, mergeFrames } from './merge-frames.ts';
import { SharedWork } from './shared-work.ts';
import { stage } from '../job.ts';
import { suggestGoal } from './suggest-goal.ts';

const RESULT_BUDGET = 320 * 2 ** 20;
const REMEMBERED_FRAMES = 10 * MAX_FRAMES;
const REMEMBERED_SUGGESTIONS = 100;

/** How long a preview may take it that no frame's file has changed. */
const SHOWN_MILLISECONDS = 2000;

const DRAFT_EDGE = 1024;
const DRAFT_FRAMES = 24;

/** Of the work of a stack that has no alignments saved. */
const ALIGN_SHARE = 0.5;

export interface MadeStack extends MergedStack {
  /** The reference's, with what there is to say about any frame. */
  readonly info: PictureInfo | undefined;
}

export interface MakeRequest extends JobControls {
  /** Makes it small, from a few of the frames. */
  readonly draft?: boolean | undefined;
}

/** Gives the picture on a wire that does not come straight from a file. */
export type WireFeed = (document: TintypeDocument, wire: string) => FrameFeed;

/** Aligns and merges the frames of `stack` nodes, and keeps the results as decoded files are kept. */
export class Stacks {
  readonly #queue: RenderQueue;
  readonly #clips: Clips;
  readonly #wireFeed: WireFeed;
  readonly #alignments = new SharedWork<SavedAlignments>(
    ({ frames }) => frames.length,
    REMEMBERED_FRAMES,
  );

  readonly #suggestions = new SharedWork<Suggestion | undefined>(() => 1, REMEMBERED_SUGGESTIONS);

  readonly #results = new SharedWork<MadeStack>(
    ({ image, depth }) => image.pixels.data.byteLength + (depth?.pixels.data.byteLength ?? 0),
    RESULT_BUDGET,
  );

  #shown: { readonly nodes: string; readonly key: string; readonly until: number } | undefined;

  constructor(queue: RenderQueue, clips: Clips, wireFeed: WireFeed) {
    this.#queue = queue;
    this.#clips = clips;
    this.#wireFeed = wireFeed;
  }

  /** The document with the stack's alignments saved in it. */
  async align(
    document: TintypeDocument,
    id: string,
    controls: JobControls,
  ): Promise<TintypeDocument> {
    const node = soundStack(document, id);
    if (isAligned(document, node)) return document;
    const { align: model, reference } = settingsOf(node);
    const frames = this.#fed(
      document,
      framesOf(document, node).filter(({ included }) => included),
    );
    const chosen = frames.findIndex(({ isReference }) => isReference);
    const key = await keyOf(document, node, [
      model,
      reference,
      chosen,
      frames.map(({ from }) => from),
    ]);
    const request = { frames, model, referenceIsChosen: reference > 0 };
    const work = (own: JobControls) => findAlignments({ ...request, ...own });
    return withAlignments(document, id, await this.#alignments.get(key, work, controls));
  }

  /** What the frames seem to have been shot for. Nothing unless two of them are aligned. */
  async suggest(
    document: TintypeDocument,
    id: string,
    { signal }: JobControls,
  ): Promise<Suggestion | undefined> {
    const node = findNode(document, id);
    if (node?.type !== 'stack') return undefined;
    const frames = this.#fed(document, framesOf(document, node));
    const key = await keyOf(document, node, placesOf(frames));
    return this.#suggestions.get(key, (own) => suggestGoal(frames, own.signal), { signal });
  }

  /** The stack's result, and the document with the alignments that it was made by. */
  async make(
    given: TintypeDocument,
    id: string,
    { draft = false, ...controls }: MakeRequest,
  ): Promise<{ document: TintypeDocument; made: MadeStack }> {
    const share = isAligned(given, soundStack(given, id)) ? 0 : ALIGN_SHARE;
    const document = await this.align(given, id, stage(controls, 0, share));
    const node = findNode(document, id)!;
    const key = await resultKeyOf(document, node);
    const wanted = draft && !this.#results.ready(key) ? `draft ${key}` : key;
    const work = async (own: JobControls): Promise<MadeStack> => {
      try {
        return await this.#merge(document, node, wanted, draft, own);
      } catch (error) {
        if (!(error instanceof FrameChanged) || document !== given) throw error;
        return (await this.make(withAlignments(given, id, null), id, { ...own, draft })).made;
      }
    };
    return { document, made: await this.#results.get(wanted, work, stage(controls, share, 1)) };
  }

  /** The best result that there is already. */
  async ready(document: TintypeDocument, node: GraphNode): Promise<MadeStack | undefined> {
    const key = await resultKeyOf(document, node);
    this.#shown = { nodes: makingOf(document, node), key, until: Date.now() + SHOWN_MILLISECONDS };
    return this.#bestOf(key);
  }

  /** What `ready` gave for the very same nodes a moment ago, without another look at their files. */
  justShown(document: TintypeDocument, node: GraphNode): MadeStack | undefined {
    const shown = this.#shown;
    const holds = shown && Date.now() < shown.until && shown.nodes === makingOf(document, node);
    return holds ? this.#bestOf(shown.key) : undefined;
  }

  clear(): void {
    this.#alignments.clear();
    this.#suggestions.clear();
    this.#results.clear();
  }

  #bestOf(key: string): MadeStack | undefined {
    return this.#results.ready(key) ?? this.#results.ready(`draft ${key}`);
  }

  async #merge(
    document: TintypeDocument,
    node: GraphNode,
    key: string,
    draft: boolean,
    controls: JobControls,
  ): Promise<MadeStack> {
    const settings = settingsOf(node);
    const { used, region, leftOut } = layoutOf(framesOf(document, node), settings.crop);
    const mode =
      settings.mode === 'auto'
        ? modeFor(await this.suggest(document, node.id, controls))
        : settings.mode;
    const every = draft ? Math.ceil(used.length / DRAFT_FRAMES) : 1;
    const chosen = used.filter(({ isReference }, index) => isReference || index % every === 0);
    const { image, depth, info } = await mergeFrames(this.#queue, {
      ...controls,
      mode: MODES[mode],
      region,
      frames: this.#fed(document, chosen),
      filled: settings.crop === 'overlap',
      evens: settings.align !== 'none',
      referenceIsChosen: settings.reference > 0,
      scale: draft ? Math.min(1, DRAFT_EDGE / longEdgeOf(region)) : 1,
    });
    return {
      size: { width: region.width, height: region.height },
      image: { key, pixels: image },
      depth: depth && { key: `depth ${key}`, pixels: depth },
      info: info && { ...info, warnings: [...info.warnings, ...leftOut] },
    };
  }

  #fed<Frame extends StackFrame>(document: TintypeDocument, frames: readonly Frame[]) {
    const feedOf = ({ from, id, path, frame }: Frame): FrameFeed => {
      if (from !== id || !path) return this.#wireFeed(document, from);
      return frame > 0 ? clipFeed(this.#clips, path, frame) : fileFeed(path);
    };
    return frames.map((frame) => ({ ...frame, feed: feedOf(frame) }));
  }
}

/** The stack of that id, if nothing in the document keeps it from being made. */
function soundStack(document: TintypeDocument, id: string): GraphNode {
  const node = findNode(document, id);
  if (node?.type !== 'stack') throw new TintypeError(`The document has no stack "${id}".`);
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

function makingOf(document: TintypeDocument, { id }: GraphNode): string {
  const upstream = ancestryOf(document, id);
  return JSON.stringify(document.nodes.filter((node) => upstream.has(node.id)));
}

/** Changes with `facts`, with the nodes that make the frames, and with the files that those read. */
async function keyOf(document: TintypeDocument, stack: GraphNode, facts: unknown): Promise<string> {
  const nodes = frameMakersOf(document, stack);
  const versions = await Promise.all(filePathsOf({ ...document, nodes }).map(versionOf));
  const recipes = nodes.map((node) => [node.id, node.type, node.params, node.inputs, node.bypass]);
  return createHash('sha256')
    .update(JSON.stringify([facts, recipes, versions]))
    .digest('base64url');
}

/** How the frames that take part lie. */
function placesOf(frames: readonly StackFrame[]): unknown[] {
  return frames
    .filter(({ included }) => included)
    .map(({ from, isReference, alignment }) => [
      from,
      isReference,
      alignment?.used && [alignment.homography, alignment.width, alignment.height],
    ]);
}

function resultKeyOf(document: TintypeDocument, node: GraphNode): Promise<string> {
  const { mode, crop } = settingsOf(node);
  return keyOf(document, node, [mode, crop, placesOf(framesOf(document, node))]);
}
