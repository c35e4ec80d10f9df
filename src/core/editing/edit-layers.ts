// Other pictures are laid over the photo, which keeps its size and stays on the main chain.

import { isCorrection } from '../filters/stages.ts';
import { stageOf } from '../graph/scene-light.ts';
import type { Size } from '../geometry.ts';
import { mainChain } from './edit-chain.ts';
import { framingOf, movesPicture } from './edit-framing.ts';
import { findNode, freshId, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { addStepsAfter } from './edit-steps.ts';
import { insertAfter } from './edit-wires.ts';
import { ancestryOf, pathOf, wiredTo } from '../graph/graph.ts';
import { isStack, headOf, isPicture, photoOf, withPhoto } from '../graph/photo.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/**
 * Lays a source over the photo and its earlier layers, by a blend that gives it a mode, an opacity
 * and a mask. It comes ahead of the adjustments, so that their sliders act on all that is seen, but
 * after whatever corrects or reshapes the photo.
 */
export function addPictureLayer(
  document: TintypeDocument,
  source: Pick<GraphNode, 'type' | 'label' | 'params'>,
  photo: Size,
): TintypeDocument {
  const label = `${source.label ?? 'Picture'} layer`;
  const layer = { type: 'blend', label, params: { swap: true }, wired: { background: source } };
  const framing = framingOf(document);
  const isUnder = (node: GraphNode): boolean =>
    isPicture(node) ||
    isLayer(document, node) ||
    isCorrection(stageOf(node)) ||
    (movesPicture(node) && !framing.includes(node));
  const last = mainChain(document).findLast(isUnder)?.id ?? document.output;
  const picture = freshId(document, source.type);
  return framing
    .flatMap(undoingOf)
    .reduce(
      (graph, node) => insertAfter(graph, picture, { ...node, id: freshId(graph, node.type) }),
      addStepsAfter(document, last, [layer], photo),
    );
}

/** What keeps a layer upright under a flip or a quarter turn of the photo. */
function undoingOf({ type, params, bypass }: GraphNode): Pick<GraphNode, 'type' | 'params'>[] {
  const angle = Number(params?.['angle'] ?? 0);
  if (bypass) return [];
  if (type === 'flip') return [{ type, ...(params && { params }) }];
  return type === 'rotate' && angle !== 0 && angle % 90 === 0
    ? [{ type, params: { angle: -angle } }]
    : [];
}

function isLayer(document: TintypeDocument, node: GraphNode): boolean {
  const other = node.type === 'blend' && headOf(document, wiredTo(node, 'background')[0] ?? '');
  return Boolean(other) && other !== photoOf(document);
}

/** Whether it is a blend of the photo that would take another picture's size. */
function isSizedByLayer(document: TintypeDocument, node: GraphNode | undefined): boolean {
  if (node?.type !== 'blend') return false;
  const [main, other] = ['image', 'background'].map((socket) =>
    headOf(document, wiredTo(node, socket)[0] ?? ''),
  );
  const photo = photoOf(document);
  if (!main || !photo || other !== photo) return false;
  return main !== photo && (isStack(main) || pathOf(main) !== pathOf(photo));
}

/** The same picture stays on top. */
function withInputsExchanged(node: GraphNode): GraphNode {
  const { image = '', background = '' } = node.inputs ?? {};
  const inputs = { ...node.inputs, image: background, background: image };
  return withParams({ ...node, inputs }, { swap: node.params?.['swap'] !== true });
}

/**
 * Where an edit has left a blend with another picture on its main input and the photo on its
 * background, the two change places. A blend that was so before the edit keeps its look.
 */
export function withLayersSizedByPhoto(
  before: TintypeDocument,
  edited: TintypeDocument,
): TintypeDocument {
  const blends = edited.nodes.filter(({ type }) => type === 'blend').map(({ id }) => id);
  const waiting = new Set(blends.filter((id) => !isSizedByLayer(before, findNode(before, id))));
  let document = edited;
  // Each exchange changes what the blends after it are made from, so the earliest goes first.
  for (;;) {
    const due = [...waiting].filter((id) => isSizedByLayer(document, findNode(document, id)));
    const id = due.find(
      (each) => !due.some((other) => other !== each && ancestryOf(document, each).has(other)),
    );
    if (id === undefined) return document;
    waiting.delete(id);
    document = withPhoto(updateNodes(document, [id], withInputsExchanged), photoOf(edited)?.id);
  }
}
