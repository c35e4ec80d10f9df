// A RAW photo's curve, as a node of its chain. The planner gives a RAW file the standard curve where
// there is no node, so these decide what the user is shown, and may go by a file's name.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { freshId } from '../graph/edit-nodes.ts';
import { ancestryOf, pathOf } from '../graph/graph.ts';
import { photoOf } from '../graph/photo.ts';
import { isCurve, sceneNodesOf } from '../graph/scene-light.ts';
import { isRawName } from '../input-formats.ts';
import { photoChain } from './edit-chain.ts';
import { insertAfter } from './edit-wires.ts';

export const CURVE = { type: 'raw-curve' } as const;

/** Of a source. One with no file is a preset's, which a RAW file may fill. */
export function mayBeRaw(source: GraphNode): boolean {
  const path = pathOf(source);
  return !path || isRawName(path);
}

export function isRawPhoto(document: TintypeDocument): boolean {
  return isRawName(pathOf(photoOf(document)) ?? '');
}

/** Whether its photo is a RAW file that is decoded as the scene's light. */
export function startsInSceneLight(document: TintypeDocument): boolean {
  return isRawPhoto(document) && photoOf(document)?.params?.['process'] !== 1;
}

export function curvesOf(document: TintypeDocument): GraphNode[] {
  const needed = ancestryOf(document, document.output);
  return document.nodes.filter((node) => needed.has(node.id) && isCurve(node));
}

/** Gives a RAW photo that has no curve the node for it, where the standard one acts. */
export function withCurve(document: TintypeDocument): TintypeDocument {
  if (!startsInSceneLight(document) || curvesOf(document).length > 0) return document;
  const [chain, inScene] = [photoChain(document), sceneNodesOf(document)];
  const last = chain.find((_, at) => !inScene.has(chain[at + 1]?.id ?? ''));
  const curve = { ...CURVE, id: freshId(document, CURVE.type) };
  return last ? insertAfter(document, last.id, curve) : document;
}
