// Sizes and positions through a graph, worked out from the document alone, without its pixels.

import { inTurn, inverseOf, rotation, scaling, UNMOVED } from '../affine.ts';
import type { Affine } from '../affine.ts';
import { findFilter } from '../filters/catalogue.ts';
import { FIT, fitMap } from '../filters/combine/fit.ts';
import type { Fit } from '../filters/combine/fit.ts';
import { CANVAS_GROUP } from '../filters/generator.ts';
import { isGeometry } from '../filters/geometry/define-geometry.ts';
import { valuesOf } from '../filters/values.ts';
import { scaledSize } from '../geometry.ts';
import type { Size } from '../geometry.ts';
import type { Placement } from '../operations/warp.ts';
import { mainChain } from './edit-chain.ts';
import { findNode } from './edit-nodes.ts';
import { mainInputOf, nodesById, upstreamOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** The size of the picture at a source's path, if that is known. */
export type SourceSize = (path: string) => Size | undefined;

/** Between fractions of two pictures, for `mapPoint`. */
export interface FractionMap {
  readonly forward: Affine;
  readonly inverse: Affine;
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
  let forward = UNMOVED;
  for (const [index, node] of route.entries()) {
    const input = inputSizeOf(document, node.id, sourceSize);
    if (!input) return undefined;
    const from = route[index - 1];
    const fit = from && fitOf(node, from.id);
    const size = fit ? sizeOf(document, from.id, sourceSize) : input;
    if (!size) return undefined;
    const placement = fit
      ? { size: input, map: fitMap(size, input, fit) }
      : placementOf(node, size);
    if (placement) forward = inTurn(forward, inFractions(size, placement));
  }
  return { forward, inverse: inverseOf(forward) };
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
  const { path, width, height } = valuesOf(filter, node.params);
  if (filter.category === 'input') return sourceSize(String(path));
  const hasCanvas = filter.params['width']?.group === CANVAS_GROUP;
  return hasCanvas ? scaledSize({ width: Number(width), height: Number(height) }, 1) : undefined;
}

/** Undefined for a node that leaves its picture in place, as a bypassed or faulty one does. */
function placementOf(node: GraphNode, input: Size): Placement | undefined {
  const filter = findFilter(node.type);
  if (!filter || !isGeometry(filter) || node.bypass) return undefined;
  const values = valuesOf(filter, node.params);
  const isSound = Object.entries(node.params ?? {}).every(
    ([name, given]) => values[name] === given,
  );
  return isSound ? filter.place(input, values) : undefined;
}

/**
 * How a node lays the picture from `fromId` on its main one, if it does. A mask is stretched over
 * the picture that it limits, which leaves fractions as they are.
 */
function fitOf(node: GraphNode, fromId: string): Fit | undefined {
  const filter = findFilter(node.type);
  if (filter?.params['fit'] !== FIT || mainInputOf(node) === fromId) return undefined;
  const isPicture = Object.entries(filter.inputs).some(
    ([socket, { type }]) => type === 'image' && node.inputs?.[socket] === fromId,
  );
  return isPicture ? (valuesOf(filter, node.params)['fit'] as Fit) : undefined;
}

function inFractions(input: Size, { size, map }: Placement): Affine {
  return inTurn(scaling(input.width, input.height), map, scaling(1 / size.width, 1 / size.height));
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
