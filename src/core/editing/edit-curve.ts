// A RAW photo's curve, as a node of its chain. The planner gives a RAW file the standard curve where
// there is no node, so these decide what the user is shown, and may go by a file's name.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { isCorrection, rankOf, type Stage } from '../filters/stages.ts';
import { addNode, freshId } from '../graph/edit-nodes.ts';
import { ancestryOf, pathOf } from '../graph/graph.ts';
import { photoOf } from '../graph/photo.ts';
import { isCurve, sceneNodesOf, stageOf } from '../graph/scene-light.ts';
import { isRawName } from '../input-formats.ts';
import { mainChain, photoChain } from './edit-chain.ts';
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

/** Whether edits with a curve of their own are mixed in, which a node before the curve would miss. */
export function hasMixedCurves(document: TintypeDocument): boolean {
  const chain = photoChain(document);
  return curvesOf(document).some((curve) => !chain.includes(curve));
}

/** The last node of the photo's chain that scene light leaves before it meets a curve. */
export function lastInSceneLight(document: TintypeDocument): GraphNode | undefined {
  const [chain, inScene] = [photoChain(document), sceneNodesOf(document)];
  const ends = (next?: GraphNode): boolean => !next || isCurve(next) || !inScene.has(next.id);
  return chain.find((_, at) => ends(chain[at + 1]));
}

/** Gives a RAW photo that has no curve the node for it, where the standard one acts. */
export function withCurve(document: TintypeDocument): TintypeDocument {
  const lacksCurve = startsInSceneLight(document) && curvesOf(document).length === 0;
  const last = lacksCurve && lastInSceneLight(document);
  if (!last) return document;
  return insertAfter(document, last.id, { id: freshId(document, CURVE.type), ...CURVE });
}

/** A document whose output is what a wire carries, with no curve even if that is scene light. */
export function withBareLightAt(document: TintypeDocument, wire: string): TintypeDocument {
  const id = freshId(document, CURVE.type);
  const switchedOff = { id, ...CURVE, bypass: true, inputs: { image: wire } };
  return { ...addNode(document, switchedOff), output: id };
}

/** The node of the main chain that a new one of this stage follows. None if it belongs at the end. */
export function lastBeforeStage(
  document: TintypeDocument,
  stage: Stage | undefined,
): GraphNode | undefined {
  const chain = mainChain(document);
  if (isCorrection(stage)) return lastUpTo(chain, stage);
  if (!stage || !startsInSceneLight(document) || hasMixedCurves(document)) return undefined;
  return stage === 'balance' ? lastUpTo(chain, stage) : lastInSceneLight(document);
}

function lastUpTo(chain: readonly GraphNode[], stage: Stage | undefined): GraphNode | undefined {
  const ends = (next?: GraphNode): boolean => !next || rankOf(stageOf(next)) > rankOf(stage);
  return chain.find((_, at) => ends(chain[at + 1]));
}
