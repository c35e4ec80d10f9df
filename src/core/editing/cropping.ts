// The cropping is the part of the framing that the crop tool sets: the crop, the turn and the flip.

import { mainChain } from './edit-chain.ts';
import { framingOf } from './edit-framing.ts';
import { findNode, freshId, updateNodes } from '../graph/edit-nodes.ts';
import { insertAfter, removeNode } from './edit-wires.ts';
import { sameDocument } from '../document/same-document.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

function croppingOf(document: TintypeDocument): GraphNode[] {
  return framingOf(document).filter(({ type }) => ['crop', 'rotate', 'flip'].includes(type));
}

function withoutNodes(document: TintypeDocument, nodes: readonly GraphNode[]): TintypeDocument {
  return nodes.reduce((rest, { id }) => removeNode(rest, id), document);
}

export function sameCropping(a: TintypeDocument, b: TintypeDocument): boolean {
  const settingsOf = (document: TintypeDocument): TintypeDocument => ({
    ...a,
    nodes: croppingOf(document).map(({ type, params, bypass }) => ({
      id: '',
      type,
      params,
      bypass,
    })),
  });
  return sameDocument(settingsOf(a), settingsOf(b));
}

export function sameButForCropping(a: TintypeDocument, b: TintypeDocument): boolean {
  return sameDocument(withoutNodes(a, croppingOf(a)), withoutNodes(b, croppingOf(b)));
}

/** Puts a node back where it stood in `source`: after `previous`, or else first in the framing. */
function reinserted(
  document: TintypeDocument,
  { inputs: _inputs, ...node }: GraphNode,
  previous: GraphNode | undefined,
): TintypeDocument {
  const framing = framingOf(document);
  const after =
    framing.find(({ id }) => id === previous?.id) ?? mainChain(document).at(-1 - framing.length);
  const id = freshId(document, node.id);
  return insertAfter(document, after?.id ?? document.output, { ...node, id });
}

/** The document, cropped, turned and flipped as `source`, an earlier state of it, was. */
export function withCroppingOf(
  document: TintypeDocument,
  source: TintypeDocument,
): TintypeDocument {
  const isIn = (other: TintypeDocument, { id, type }: GraphNode): boolean =>
    findNode(other, id)?.type === type;
  const added = croppingOf(document).filter((node) => !isIn(source, node));
  const framing = framingOf(source);
  return croppingOf(source).reduce(
    (restored, node) =>
      isIn(restored, node)
        ? updateNodes(restored, [node.id], ({ inputs }) => ({ ...node, inputs }))
        : reinserted(restored, node, framing[framing.indexOf(node) - 1]),
    withoutNodes(document, added),
  );
}
