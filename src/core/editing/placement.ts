// Sizes and positions through a graph, worked out from the document alone, without its pixels.

import { rotation, scaling } from '../affine.ts';
import { findFilter } from '../filters/catalogue.ts';
import { FIT, fitMap, type Fit } from '../filters/combine/fit.ts';
import { CANVAS_GROUP } from '../filters/generator.ts';
import { isGeometry, type Projection } from '../filters/geometry/define-geometry.ts';
import {
  perspectiveTransform,
  pinMap,
  type PinValues,
} from '../filters/geometry/perspective-transform.ts';
import { valuesOf } from '../filters/values.ts';
import { scaledSize, type Size } from '../geometry.ts';
import { homographyOf, IDENTITY, invert, multiply, type Homography } from '../homography.ts';
import { mainChain } from './edit-chain.ts';
import { findNode } from '../graph/edit-nodes.ts';
import { mainInputOf, nodesById, upstreamOf } from '../graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** The size of the picture at a source's path, or of a stack, which has none, if that is known. */
export type SourceSize = (path: string, node: GraphNode) => Size | undefined;

/** Between fractions of two pictures. */
export interface FractionMap {
  readonly forward: Homography;
  readonly inverse: Homography;
}

/** The full size of a node's result. */
export function sizeOf(
  document: TintypeDocument,
  nodeId: string,
  sourceSize: SourceSize,
): Size | undefined {
  const [first, ...rest] = mainChain({ ...document, output: nodeId });
  const start = first && ownSizeOf(first, sourceSize);
  return start && rest.reduce((size, node) => placementOf(node, size)?.size ?? size, start);
}

/** The size of the picture that a node's points are fractions of, and its lengths are pixels of. */
export function inputSizeOf(
  document: TintypeDocument,
  nodeId: string,
  sourceSize: SourceSize,
): Size | undefined {
  const node = findNode(document, nodeId);
  return node && sizeOf(document, mainInputOf(node) ?? nodeId, sourceSize);
}

/**
 * From fractions of the input of `fromId` to fractions of the result of `toId`, which is that node
 * or one made from it. Undefined if no wires lead there, or if a size on the way is not known.
 */
export function fractionMapOf(
  document: TintypeDocument,
  fromId: string,
  toId: string,
  sourceSize: SourceSize,
): FractionMap | undefined {
  const route = routeBetween(document, fromId, toId);
  if (!route) return undefined;
  let forward = IDENTITY;
  for (const [index, node] of route.entries()) {
    const input = inputSizeOf(document, node.id, sourceSize);
    if (!input) return undefined;
    const from = route[index - 1];
    const lay = from && layingOf(node, from.id);
    const size = lay ? sizeOf(document, from.id, sourceSize) : input;
    if (!size) return undefined;
    const placement = lay ? { size: input, homography: lay(size, input) } : placementOf(node, size);
    if (placement) forward = multiply(inFractions(size, placement), forward);
  }
  return { forward, inverse: invert(forward) };
}

/**
 * The largest crop of `aspect`, its width over its height, that leaves out the transparent corners
 * of a picture straightened by `angle`. It is centred, and in the fractions that `crop` takes.
 */
export function largestCrop(
  picture: Size,
  angle: number,
  aspect: number = picture.width / picture.height,
): { x: number; y: number; width: number; height: number } {
  const [cosine, sine] = rotation(angle);
  const tall = Math.min(
    picture.width / (aspect * Math.abs(cosine) + Math.abs(sine)),
    picture.height / (aspect * Math.abs(sine) + Math.abs(cosine)),
    picture.width / aspect,
    picture.height,
  );
  // An equal margin of whole pixels each side, rounded inwards.
  const marginOf = (length: number, side: number): number =>
    Math.min(Math.max(0, Math.ceil((side - length) / 2 - 1e-6)) / side, 0.5);
  const x = marginOf(tall * aspect, picture.width);
  const y = marginOf(tall, picture.height);
  return { x, y, width: 1 - 2 * x, height: 1 - 2 * y };
}

/** Of a node with no main input: a source, or a generator on a canvas of its own. */
function ownSizeOf(node: GraphNode, sourceSize: SourceSize): Size | undefined {
  const filter = findFilter(node.type);
  if (!filter) return undefined;
  const { path = '', width, height } = valuesOf(filter, node.params);
  if (filter.category === 'input') return sourceSize(String(path), node);
  const hasCanvas = filter.params['width']?.group === CANVAS_GROUP;
  return hasCanvas ? scaledSize({ width: Number(width), height: Number(height) }, 1) : undefined;
}

/** Undefined for a node that leaves its picture in place, as a bypassed or faulty one does. */
function placementOf(node: GraphNode, input: Size): Projection | undefined {
  const filter = findFilter(node.type);
  if (!filter || !isGeometry(filter) || node.bypass) return undefined;
  const values = valuesOf(filter, node.params);
  const isSound = Object.entries(node.params ?? {}).every(
    ([name, given]) => values[name] === given,
  );
  if (!isSound) return undefined;
  const where = filter.place(input, values);
  return 'map' in where ? { size: where.size, homography: homographyOf(where.map) } : where;
}

/**
 * How a node lays the picture from `fromId` on its main one, if it does. A mask is stretched over
 * the picture that it limits, which leaves fractions as they are.
 */
function layingOf(
  node: GraphNode,
  fromId: string,
): ((picture: Size, canvas: Size) => Homography) | undefined {
  const filter = findFilter(node.type);
  if (!filter) return undefined;
  if (filter === perspectiveTransform) {
    const isPinned = !node.bypass && (node.inputs?.['picture'] ?? mainInputOf(node)) === fromId;
    const values = valuesOf(filter, node.params) as PinValues;
    return isPinned ? (picture, canvas) => pinMap(picture, canvas, values) : undefined;
  }
  if (filter.params['fit'] !== FIT || mainInputOf(node) === fromId) return undefined;
  const isPicture = Object.entries(filter.inputs).some(
    ([socket, { type }]) => type === 'image' && node.inputs?.[socket] === fromId,
  );
  const fit = valuesOf(filter, node.params)['fit'] as Fit;
  return isPicture ? (picture, canvas) => homographyOf(fitMap(picture, canvas, fit)) : undefined;
}

function inFractions(input: Size, { size, homography }: Projection): Homography {
  const toPixels = homographyOf(scaling(input.width, input.height));
  return multiply(
    homographyOf(scaling(1 / size.width, 1 / size.height)),
    multiply(homography, toPixels),
  );
}

/** The nodes from one to the other, both included, keeping to main inputs where it can. */
function routeBetween(
  document: TintypeDocument,
  fromId: string,
  toId: string,
): GraphNode[] | undefined {
  const nodes = nodesById(document);
  const seen = new Set<string>();
  function routeTo(id: string | undefined): GraphNode[] | undefined {
    const node = id === undefined || seen.has(id) ? undefined : nodes.get(id);
    if (!node) return undefined;
    if (node.id === fromId) return [node];
    seen.add(node.id);
    for (const upstream of [mainInputOf(node), ...upstreamOf(node)]) {
      const route = routeTo(upstream);
      if (route) return [...route, node];
    }
    return undefined;
  }
  return routeTo(toId);
}
