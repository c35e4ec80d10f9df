// What a RAW file needs and a JPEG has had in the camera, and what becomes of it when edits go from
// one photo to another.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { freshId, updateNodes, withParams, type ParamValues } from '../graph/edit-nodes.ts';
import { isCurve } from '../graph/scene-light.ts';
import { mainChain } from './edit-chain.ts';
import { CURVE, curvesOf, isRawPhoto, startsInSceneLight, withCurve } from './edit-curve.ts';
import { addToChain } from './edit-framing.ts';
import { leftToOtherProfile } from './edit-lens.ts';
import { removeNode } from './edit-wires.ts';

/** A new RAW photo starts with these in the window. The command line adds only the curve. */
export const RAW_STEPS: readonly Pick<GraphNode, 'type' | 'params'>[] = [
  { type: 'hot-pixels' },
  { type: 'denoise', params: { auto: true, luma: 0 } },
  { type: 'capture-sharpen' },
  CURVE,
];

/** The settings of a filter that is added in the window. The command line measures only when asked. */
export function addedParamsOf(type: string): ParamValues {
  return type === 'denoise' ? { auto: true } : {};
}

/** What resetting a filter's card gives it: the settings that this photo would start it with. */
export function startingParamsOf(document: TintypeDocument, node: GraphNode): ParamValues {
  const { type } = node;
  const step = startsInSceneLight(document) && RAW_STEPS.find((each) => each.type === type);
  return (step && step.params) || { ...addedParamsOf(type), ...leftToOtherProfile(document, node) };
}

/** Those of a RAW photo's edits that are still as it started with them. */
export function untouchedRawSteps(document: TintypeDocument): GraphNode[] {
  if (curvesOf(document).length === 0) return [];
  return document.nodes.filter((node) =>
    RAW_STEPS.some(
      ({ type, params }) =>
        node.type === type &&
        !node.bypass &&
        JSON.stringify(node.params ?? {}) === JSON.stringify(params ?? {}),
    ),
  );
}

/**
 * Suits edits that were made elsewhere to the photo that they are now on. A RAW photo has a curve,
 * and if the edits are not a RAW's, keeps the steps that it had `before`. Any other photo gets none
 * of what only a RAW file needs.
 */
export function suitedToPhoto(edits: TintypeDocument, before?: TintypeDocument): TintypeDocument {
  if (!isRawPhoto(edits)) return withoutRawSteps(edits);
  if (!startsInSceneLight(edits) || curvesOf(edits).length > 0) return edits;
  const isLacking = ({ type }: GraphNode): boolean =>
    RAW_STEPS.some((step) => step.type === type) && !edits.nodes.some((node) => node.type === type);
  const own = (before ? mainChain(before) : []).filter(isLacking);
  const kept = own.reduce(
    (document, { inputs: _inputs, position: _position, ...node }) =>
      addToChain(document, { ...node, id: freshId(document, node.type) }),
    edits,
  );
  return withCurve(kept);
}

/** A RAW photo's edits, for another kind. Its light in kelvin goes too: a camera corrects for that. */
export function withoutRawSteps(edits: TintypeDocument): TintypeDocument {
  if (curvesOf(edits).length === 0) return edits;
  const steps = new Set([...untouchedRawSteps(edits), ...edits.nodes.filter(isCurve)]);
  const lights = edits.nodes.filter(
    ({ type, params }) => type === 'white-balance' && params?.['kelvin'],
  );
  return updateNodes(
    [...steps].map(({ id }) => id).reduce(removeNode, edits),
    lights.map(({ id }) => id),
    (node) => withParams(node, { kelvin: 0, tint: 0 }),
  );
}
