// Which of a document's pictures is "the photo": the one that was opened, or the stack that was
// made. The others are layers, masks and references. No edit to the wires changes the answer.

import { findFilter } from '../filters/catalogue.ts';
import {
  ancestryOf,
  mainHeadOf,
  mainReferenceOf,
  mainSourceOf,
  nodesById,
  pathOf,
  upstreamOf,
} from './graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** Whether it is a node that can be the photo: a source or a stack. */
export function isPicture({ type }: GraphNode): boolean {
  return findFilter(type)?.category === 'input';
}

/** Whether it merges many frames into one. */
export function isStack(node: GraphNode | undefined): node is GraphNode & { inputs: object } {
  return Object.values(findFilter(node?.type ?? '')?.inputs ?? {}).some(({ many }) => many);
}

function firstSourceOf({ nodes }: TintypeDocument): GraphNode | undefined {
  return nodes.find(({ type }) => type === 'source');
}

/** The source or stack that main inputs lead back to from `output`. */
export function headOf(document: TintypeDocument, output: string): GraphNode | undefined {
  const head = mainHeadOf(output, nodesById(document), isPicture);
  return head && isPicture(head) ? head : undefined;
}

/** The photo as the format defines it: the node that `photoId` names, or else the main chain's head. */
export function statedPhotoOf(document: TintypeDocument): GraphNode | undefined {
  const named = document.nodes.find((node) => node.id === document.photoId && isPicture(node));
  return named ?? headOf(document, document.output);
}

/** The photo's node. Where a document does not say, it is the first source, or the stack of that. */
export function photoOf(document: TintypeDocument): GraphNode | undefined {
  const stated = statedPhotoOf(document);
  if (stated) return stated;
  const first = firstSourceOf(document);
  const stacksIt = (node: GraphNode): boolean =>
    isStack(node) && upstreamOf(node).some((id) => id === first?.id);
  return document.nodes.find(stacksIt) ?? first;
}

/** Makes a node the photo. It is named only if the main chain starts elsewhere. */
export function withPhoto(
  { photoId: _photoId, ...document }: TintypeDocument,
  id: string | undefined,
): TintypeDocument {
  const goesWithoutSaying = id === undefined || headOf(document, document.output)?.id === id;
  return goesWithoutSaying ? document : { ...document, photoId: id };
}

/** For edits that are known to be of the picture at `path`, whichever their main chain starts at. */
export function withPhotoAt(document: TintypeDocument, path: string): TintypeDocument {
  if (pathOf(photoSourceOf(document)) === path) return document;
  const source = document.nodes.find((node) => pathOf(node) === path);
  return source ? withPhoto(document, source.id) : document;
}

/** The photo's own source, which for a stack is its reference frame's. */
export function photoSourceOf(document: TintypeDocument): GraphNode | undefined {
  const photo = photoOf(document);
  return (photo && mainSourceOf(document, photo.id)) ?? firstSourceOf(document);
}

/**
 * The source or stack whose profile, metadata and frames a rendering of `output` follows: the
 * photo, unless none of it goes into that rendering.
 */
export function originOf(
  document: TintypeDocument,
  output: string = document.output,
): GraphNode | undefined {
  const photo = statedPhotoOf(document);
  return photo && ancestryOf(document, output).has(photo.id) ? photo : headOf(document, output);
}

export function originSourceOf(document: TintypeDocument, output?: string): GraphNode | undefined {
  const origin = originOf(document, output);
  return origin && mainSourceOf(document, origin.id);
}

export function originPathOf(document: TintypeDocument): string | undefined {
  return pathOf(originSourceOf(document));
}

/** The wire that brings the photo to a node. That is its main one, unless only another does. */
export function photoWireOf(document: TintypeDocument, node: GraphNode): string | undefined {
  const main = mainReferenceOf(node);
  const others = isPicture(node) ? [] : imageWiresOf(node).filter((wire) => wire !== main);
  if (others.length === 0) return main;
  const photo = photoOf(document)?.id ?? '';
  const bringsPhoto = (wire?: string): boolean =>
    wire !== undefined && ancestryOf(document, wire, imageWiresOf).has(photo);
  return [main, ...others].find(bringsPhoto) ?? main;
}

export function imageWiresOf(node: GraphNode): string[] {
  const sockets = findFilter(node.type)?.inputs;
  return Object.entries(node.inputs ?? {}).flatMap(([name, wires]) =>
    sockets?.[name]?.type === 'mask' ? [] : wires,
  );
}
