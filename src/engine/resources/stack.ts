import { LRUCache } from 'lru-cache';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { STACK } from '../../core/filters/input/stack.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { ancestryOf, mainSourcePathOf } from '../../core/graph/graph.ts';
import { framesOf, isAligned, settingsOf, withAlignments } from '../../core/graph/stack-frames.ts';
import { layoutOf } from '../../core/graph/stack-layout.ts';
import { modeFor } from '../../core/stack/goals.ts';
import { MODES } from '../../core/stack/modes/index.ts';
import type { LoneFrame, Stacked } from '../../core/stack/stacked.ts';
import { stage } from '../job.ts';
import { FrameChanged, mergeFrames } from '../stack/merge-frames.ts';
import { defineProvider, type Job } from './provider.ts';
import { alignStack, stackKeyOf, suggestForStack, withFeeds } from './stack-alignment.ts';

const DRAFT_EDGE = 1024;
const DRAFT_FRAMES = 24;

/** Of the work of a stack that has no alignments saved. */
const ALIGN_SHARE = 0.5;

/** Looking at a thousand files takes longer than a frame may, so previews trust a key for a moment. */
const recentKeys = new LRUCache<string, string>({ max: 4, ttl: 2000 });

export const stack = defineProvider({
  kind: STACK,
  async keyOf({ document, node, atOnce }) {
    const { mode, crop, align, reference, solo } = settingsOf(node);
    if (solo > 0) return undefined;
    const upstream = ancestryOf(document, node.id);
    const nodes = JSON.stringify(document.nodes.filter(({ id }) => upstream.has(id)));
    const recent = atOnce && recentKeys.get(nodes);
    if (recent) return recent;
    const aligning = isAligned(document, node) ? [] : [align, reference];
    const key = await stackKeyOf(document, node, [mode, crop, ...aligning]);
    recentKeys.set(nodes, key);
    return key;
  },
  make: (job) => makeStack(job, false),
  draft: (job) => makeStack(job, true),
  placeholder: ({ document, node }) => loneFrameOf(document, node),
});

async function makeStack(job: Job<undefined>, draft: boolean): Promise<Stacked> {
  const {
    document: given,
    node: { id },
  } = job;
  const share = isAligned(given, findNode(given, id)!) ? 0 : ALIGN_SHARE;
  const document = await alignStack(job, given, id, stage(job, 0, share));
  const node = findNode(document, id)!;
  if (settingsOf(node).solo > 0) return loneFrameOf(document, node);
  try {
    return await merge({ ...job, ...stage(job, share, 1), document, node }, draft);
  } catch (error) {
    if (!(error instanceof FrameChanged) || document !== given) throw error;
    return makeStack({ ...job, document: withAlignments(given, id, null) }, draft);
  }
}

/** A draft is small, and is made from a few of the frames. */
async function merge(job: Job<undefined>, draft: boolean): Promise<Stacked> {
  const { document, node, key, signal, onProgress } = job;
  const settings = settingsOf(node);
  const { used, region, leftOut } = layoutOf(framesOf(document, node), settings.crop);
  const mode =
    settings.mode === 'auto'
      ? modeFor(await suggestForStack(job, document, node.id, signal))
      : settings.mode;
  const every = draft ? Math.ceil(used.length / DRAFT_FRAMES) : 1;
  const chosen = used.filter(({ isReference }, index) => isReference || index % every === 0);
  const { image, depth, info } = await mergeFrames(job.queue, {
    signal,
    onProgress,
    mode: MODES[mode],
    region,
    frames: withFeeds(job, document, chosen),
    filled: settings.crop === 'overlap',
    evens: settings.align !== 'none',
    referenceIsChosen: settings.reference > 0,
    scale: draft ? Math.min(1, DRAFT_EDGE / longEdgeOf(region)) : 1,
  });
  const path = mainSourcePathOf(document, node.id) ?? '';
  return {
    size: { width: region.width, height: region.height },
    image: { key, pixels: image },
    depth: depth && { key: `depth ${key}`, pixels: depth },
    file: info && { path, info: { ...info, warnings: [...info.warnings, ...leftOut] } },
  };
}

/** The frame that is shown alone, or else the reference. */
function loneFrameOf(document: TintypeDocument, node: GraphNode): LoneFrame {
  const { solo, crop } = settingsOf(node);
  const frames = framesOf(document, node);
  const { from, alignment, included, isReference } =
    frames[Math.round(solo) - 1] ?? frames.find((frame) => frame.isReference) ?? frames[0]!;
  if (!alignment?.used || !isAligned(document, node)) return { from };
  try {
    const { region } = layoutOf(frames, crop);
    const fills = isReference || (included && crop === 'overlap');
    return { from, placing: { homography: alignment.homography, region, fills } };
  } catch (error) {
    // Frames that make no stack can still be looked at.
    if (error instanceof TintypeError) return { from };
    throw error;
  }
}
