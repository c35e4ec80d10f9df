// A lens profile goes early in the chain, but straightening moves the picture, and would move it
// from under masks that were drawn before. So where there are any, the straightening follows them.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import { lensProfile } from '../filters/geometry/lens-profile.ts';
import { freshId, type ParamValues } from '../graph/edit-nodes.ts';
import { wiredTo } from '../graph/graph.ts';
import { mainChain } from './edit-chain.ts';
import { addToChain } from './edit-framing.ts';
import { insertAfter } from './edit-wires.ts';

const { name: type } = lensProfile;

const EARLY = { distortion: 0 };
const LATE = { fringes: 0, vignetting: 0 };

function isTiedToPlaces(node: GraphNode): boolean {
  const { category, stage } = findFilter(node.type) ?? {};
  return wiredTo(node, 'mask').length > 0 || category === 'distort' || stage === 'repair';
}

/** The first of the nodes that it adds has the id `freshId(document, 'lens-profile')`. */
export function addLensProfile(document: TintypeDocument): TintypeDocument {
  const id = freshId(document, type);
  const whole = addToChain(document, { id, type });
  const chain = mainChain(whole);
  const last = chain.slice(chain.findIndex((node) => node.id === id)).findLast(isTiedToPlaces);
  if (!last) return whole;
  const early = addToChain(document, { id, type, params: EARLY });
  return insertAfter(early, last.id, {
    id: freshId(early, type),
    type,
    label: 'Lens distortion',
    params: LATE,
  });
}

/** Those on the way from the photo to the output, which all stand for one lens. */
export function lensProfilesOf(document: TintypeDocument): GraphNode[] {
  return mainChain(document).filter((node) => node.type === type);
}

/** Turns off, in one of a pair of profiles, the corrections that the other one makes. */
export function leftToOtherProfile(document: TintypeDocument, { id }: GraphNode): ParamValues {
  const profiles = lensProfilesOf(document);
  const index = profiles.findIndex((node) => node.id === id);
  return profiles.length === 2 && index >= 0 ? [EARLY, LATE][index]! : {};
}
