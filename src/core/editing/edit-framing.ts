// The framing is the run of geometry nodes that ends the main chain. Everything else goes before
// it, so that masks stay on their subject however the picture is cropped or turned.

import { findFilter } from '../filters/catalogue.ts';
import { crop, type CropValues } from '../filters/geometry/crop.ts';
import { isGeometry } from '../filters/geometry/define-geometry.ts';
import { valuesOf } from '../filters/values.ts';
import { stageOf } from '../graph/scene-light.ts';
import { mainChain, photoChain } from './edit-chain.ts';
import { lastBeforeStage } from './edit-curve.ts';
import {
  addNode,
  freshId,
  updateNodes,
  withBypass,
  withParams,
  type ParamValues,
} from '../graph/edit-nodes.ts';
import { insertAfter, removeNode } from './edit-wires.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { uneditedStackOf } from './stacked-photo.ts';

/** A crop comes first, so that it turns with the picture. */
const ORDER = ['crop', 'rotate', 'flip', 'resize'];

export function movesPicture({ type }: GraphNode): boolean {
  const filter = findFilter(type);
  return filter !== undefined && isGeometry(filter);
}

export function framingOf(document: TintypeDocument): GraphNode[] {
  const chain = mainChain(document);
  return chain.slice(chain.findLastIndex((node) => !movesPicture(node)) + 1);
}

/** Puts a node at its stage of the main chain, or else as late as its kind belongs. */
export function addToChain(document: TintypeDocument, node: GraphNode): TintypeDocument {
  const earlier = lastBeforeStage(document, stageOf(node));
  if (earlier) return insertAfter(document, earlier.id, node);
  const later = framingOf(document).filter(
    ({ type }) => !movesPicture(node) || ORDER.indexOf(type) > ORDER.indexOf(node.type),
  );
  const after = mainChain(document).findLast((each) => !later.includes(each));
  return insertAfter(document, after?.id ?? document.output, node);
}

function lastOfType(document: TintypeDocument, type: string): GraphNode | undefined {
  return framingOf(document).findLast((node) => node.type === type);
}

/** Sets values on the framing's node of a type, which is added or switched on if need be. */
function framedWith(document: TintypeDocument, type: string, values: ParamValues): TintypeDocument {
  const node = lastOfType(document, type);
  return node
    ? updateNodes(document, [node.id], () => withParams(withBypass(node, false), values))
    : addToChain(document, withParams({ id: freshId(document, type), type }, values));
}

function without(document: TintypeDocument, type: string): TintypeDocument {
  const node = lastOfType(document, type);
  return node ? removeNode(document, node.id) : document;
}

export function cropOf(document: TintypeDocument): CropValues {
  return valuesOf(crop, lastOfType(document, 'crop')?.params) as CropValues;
}

/** A crop that keeps everything leaves no node behind. */
export function withCrop(document: TintypeDocument, values: Partial<CropValues>): TintypeDocument {
  const cropped = framedWith(document, 'crop', values);
  return lastOfType(cropped, 'crop')?.params ? cropped : without(document, 'crop');
}

export function withCropOn(document: TintypeDocument): TintypeDocument {
  return lastOfType(document, 'crop')?.bypass ? framedWith(document, 'crop', {}) : document;
}

/** All of the picture that the crop chooses from, at `angle`, and the id of the crop in it. */
export function uncropped(
  document: TintypeDocument,
  angle: number = cropOf(document).angle,
): { document: TintypeDocument; id: string } {
  const whole = { x: 0, y: 0, width: 1, height: 1, aspect: 'free', angle };
  const opened = without(framedWith(document, 'crop', whole), 'resize');
  return { document: opened, id: lastOfType(opened, 'crop')?.id ?? opened.output };
}

/** The mirrors that a flip holds: left to right, and top to bottom. */
function mirrorsOf(flip: GraphNode | undefined): [horizontal: boolean, vertical: boolean] {
  if (flip?.type !== 'flip' || flip.bypass) return [false, false];
  const direction = flip.params?.['direction'] ?? 'horizontal';
  return [direction !== 'vertical', direction !== 'horizontal'];
}

/** Turns the picture as it is seen by quarters, clockwise. */
export function turned(document: TintypeDocument, quarters: number): TintypeDocument {
  const framing = framingOf(document);
  const index = framing.findLastIndex(({ type }) => type === 'rotate');
  const mirrors = framing
    .slice(index + 1)
    .flatMap(mirrorsOf)
    .filter(Boolean);
  const rotate = framing[index];
  const before = rotate?.bypass ? 0 : Number(rotate?.params?.['angle'] ?? 0);
  const total = before + 90 * quarters * (-1) ** mirrors.length;
  const angle = total - 360 * Math.ceil((total - 180) / 360);
  return angle === 0 ? without(document, 'rotate') : framedWith(document, 'rotate', { angle });
}

/** Mirrors the picture as it is seen. */
export function flipped(
  document: TintypeDocument,
  way: 'horizontal' | 'vertical',
): TintypeDocument {
  const last = framingOf(document).findLast(({ type }) => type === 'flip' || type === 'rotate');
  if (last?.type !== 'flip') {
    const flip = withParams({ id: freshId(document, 'flip'), type: 'flip' }, { direction: way });
    return addToChain(document, flip);
  }
  const [across, down] = mirrorsOf(last);
  const [horizontal, vertical] = way === 'horizontal' ? [!across, down] : [across, !down];
  if (!horizontal && !vertical) return removeNode(document, last.id);
  const direction = horizontal && vertical ? 'both' : horizontal ? 'horizontal' : 'vertical';
  return framedWith(document, 'flip', { direction });
}

/** The photo with none of its edits but those that frame it, to compare with the result. */
export function originalOf(document: TintypeDocument): TintypeDocument {
  const [first, ...rest] = photoChain(document);
  if (!first) return { ...document, nodes: [] };
  const photo = uneditedStackOf(document) ?? { ...document, nodes: [first], output: first.id };
  return rest.filter(movesPicture).reduce(
    (before, node) => ({
      ...addNode(before, { ...node, inputs: { image: before.output } }),
      output: node.id,
    }),
    photo,
  );
}
