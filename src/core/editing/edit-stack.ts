import { longEdgeOf, type Size } from '../geometry.ts';
import { isStack } from '../graph/photo.ts';
import {
  framesOf,
  isAligned,
  isUsed,
  settingsOf,
  withAlignments,
  type StackFrame,
} from '../graph/stack-frames.ts';
import type { ModeChoice } from '../stack/settings.ts';
import { mainChain, removeFromChain } from './edit-chain.ts';
import { addToChain } from './edit-framing.ts';
import {
  addNode,
  findNode,
  freshId,
  updateNodes,
  withBypass,
  withParams,
  type ParamValues,
} from '../graph/edit-nodes.ts';
import { connect, disconnect, startOf, wiresOf } from './edit-wires.ts';
import { ancestryOf, upstreamOf } from '../graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { toneMappingOf, withToneMapping } from './stacked-photo.ts';

/** As a share of the long edge: plain to see in a fitted picture. */
const REFOCUS_RADIUS = 0.01;

export function withSettings(
  document: TintypeDocument,
  stack: string,
  values: ParamValues,
): TintypeDocument {
  return updateNodes(document, [stack], (node) => withParams(node, values));
}

/** What only one mode has use for comes and goes with it: tone mapping, and blurs by depth. */
export function withMode(
  document: TintypeDocument,
  stack: string,
  mode: ModeChoice,
): TintypeDocument {
  const node = findNode(document, stack);
  if (!node || settingsOf(node).mode === mode) return document;
  const rest = [...toneMappingOf(document), refocusOf(document, stack)]
    .flatMap((tied) => tied?.id ?? [])
    .reduce(removeFromChain, withSettings(document, stack, { mode }));
  return mode === 'hdr' ? withToneMapping(rest, stack) : rest;
}

/** A mode that the user chose stays. */
export function withSuggestedMode(
  document: TintypeDocument,
  stack: string,
  mode: ModeChoice,
): TintypeDocument {
  const node = findNode(document, stack);
  const isUndecided = isStack(node) && settingsOf(node).mode === 'auto';
  return isUndecided ? withSettings(document, stack, { mode }) : document;
}

/** Takes the alignments of `aligned`, unless the document has all that it needs of its own. */
export function withAlignmentsOf(
  aligned: TintypeDocument,
  document: TintypeDocument,
  stack: string,
): TintypeDocument {
  const [from, to] = [findNode(aligned, stack), findNode(document, stack)];
  if (!from || !isStack(to) || isAligned(document, to)) return document;
  return withAlignments(document, stack, settingsOf(from).alignments);
}

/** Files that are frames already are passed over. */
export function withFrames(
  document: TintypeDocument,
  stack: string,
  paths: readonly string[],
): TintypeDocument {
  const node = findNode(document, stack);
  const held = new Set(node && framesOf(document, node).map(({ path }) => path));
  return [...new Set(paths)]
    .filter((path) => !held.has(path))
    .reduce((graph, path) => {
      const id = freshId(graph, 'frame');
      return connect(addNode(graph, { id, type: 'source', params: { path } }), id, stack, 'frames');
    }, document);
}

export function withIncluded(
  document: TintypeDocument,
  frame: string,
  included: boolean,
): TintypeDocument {
  return updateNodes(document, [frame], (node) => withBypass(node, !included));
}

/** As the stack's parameters count: from 1, and 0 for a frame that it does not have. */
function numberOf(document: TintypeDocument, stack: string, frame: string): number {
  const node = findNode(document, stack);
  return node ? framesOf(document, node).findIndex(({ id }) => id === frame) + 1 : 0;
}

/** The reference always takes part. */
export function withReferenceFrame(
  document: TintypeDocument,
  stack: string,
  frame: string,
): TintypeDocument {
  const reference = numberOf(document, stack, frame);
  return withSettings(withIncluded(document, frame, true), stack, { reference });
}

/**
 * The nodes that made only that frame go too. The reference stays the frame that it was, or else
 * passes to the nearest that is used.
 */
export function withoutFrame(
  document: TintypeDocument,
  stack: string,
  frame: string,
): TintypeDocument {
  const node = findNode(document, stack);
  const frames = node ? framesOf(document, node) : [];
  const leaving = frames.find(({ id }) => id === frame);
  const wire = wiresOf(document).find(
    (each) => each.to === stack && startOf(each) === leaving?.from,
  );
  if (!node || !leaving || !wire) return document;

  const cut = disconnect(document, wire);
  const makers = ancestryOf(document, leaving.from);
  const readers = cut.nodes.filter(({ id }) => !makers.has(id));
  const stillRead = [cut.output, ...readers.flatMap(upstreamOf)].filter((id) => makers.has(id));
  for (const read of stillRead) for (const id of ancestryOf(cut, read)) makers.delete(id);
  const rest = { ...cut, nodes: cut.nodes.filter(({ id }) => !makers.has(id)) };

  if (settingsOf(node).reference === 0 && !leaving.isReference) return rest;
  const place = frames.findIndex(({ isReference }) => isReference);
  const distanceTo = (each: StackFrame): number => Math.abs(frames.indexOf(each) - place);
  const [heir] = frames
    .filter((each) => each !== leaving && isUsed(each))
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  return withSettings(rest, stack, { reference: heir ? numberOf(rest, stack, heir.id) : 0 });
}

/** One frame, as it lies in the result, in the place of the result. */
export function withFrameAlone(
  document: TintypeDocument,
  stack: string,
  frame: string,
): TintypeDocument {
  return withSettings(document, stack, { solo: numberOf(document, stack, frame) });
}

const depthOf = (stack: string): string => startOf({ from: stack, outlet: 'depth' });

/** The lens blur that the stack's depth map drives. */
export function refocusOf(document: TintypeDocument, stack: string): GraphNode | undefined {
  return mainChain(document).find(
    ({ type, inputs }) => type === 'lens-blur' && inputs?.['depth'] === depthOf(stack),
  );
}

export function withRefocus(document: TintypeDocument, stack: string, size: Size): TintypeDocument {
  if (refocusOf(document, stack)) return document;
  const id = freshId(document, 'lens-blur');
  const radius = Math.min(200, Math.ceil(REFOCUS_RADIUS * longEdgeOf(size)));
  const blur = withParams({ id, type: 'lens-blur' }, { radius, focus: 0.5 });
  return connect(addToChain(document, blur), depthOf(stack), id, 'depth');
}
