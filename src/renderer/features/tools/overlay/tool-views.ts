// Documents derived from the photo's, through which the engine shows what a tool acts on.

import { mainChain } from '../../../../core/editing/edit-chain.ts';
import { movesPicture } from '../../../../core/editing/edit-framing.ts';
import { firstWiredTo } from '../../../../core/editing/edit-masks.ts';
import {
  addNode,
  findNode,
  freshId,
  updateNodes,
  withBypass,
} from '../../../../core/graph/edit-nodes.ts';
import { connect, insertAfter } from '../../../../core/editing/edit-wires.ts';
import { ancestryOf, mainInputOf } from '../../../../core/graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../../../../core/document/schema.ts';
import { findFilter } from '../../../../core/filters/catalogue.ts';
import {
  choosesPerPixel,
  HSL_BANDS,
  type HslBand,
} from '../../../../core/filters/color/selective-hsl.ts';

/** A red film, in linear light, that shows on black and on white and leaves the picture legible. */
const FILM = { redFromRed: 0.55, greenFromGreen: 0.28, blueFromBlue: 0.28, redOffset: 0.26 };

/** The first of the nodes behind the result whose mask `id` is, or is a part of. */
export function limitedBy(document: TintypeDocument, id: string): GraphNode | undefined {
  if (mainChain(document).some((node) => node.id === id)) return undefined;
  const used = ancestryOf(document, document.output);
  const isMadeFrom = (wire: string | undefined): boolean =>
    wire !== undefined && ancestryOf(document, wire).has(id);
  return document.nodes.find(
    (node) =>
      used.has(node.id) &&
      findFilter(node.type)?.output === 'image' &&
      isMadeFrom(firstWiredTo(node, 'mask')) &&
      !isMadeFrom(mainInputOf(node)),
  );
}

/** Tints the result by the whole mask that `id` is a part of, before anything moves the picture. */
export function withMaskTinted(document: TintypeDocument, id: string): TintypeDocument {
  const limited = limitedBy(document, id);
  const mask = firstWiredTo(limited, 'mask');
  if (!limited || mask === undefined) return document;
  const mover = mainChain(document).find(
    (node) => movesPicture(node) && ancestryOf(document, node.id).has(limited.id),
  );
  const film = {
    id: freshId(document, 'film'),
    type: 'channel-mixer',
    label: 'Mask overlay',
    params: FILM,
  };
  const after = (mover && mainInputOf(mover)) ?? document.output;
  return connect(insertAfter(document, after, film), mask, film.id, 'mask');
}

/** Shows all of what a node squares up, still turned and mirrored as the result is. */
export function unsquared(document: TintypeDocument, id: string): TintypeDocument {
  const later = document.nodes.filter(
    (node) => ['crop', 'resize'].includes(node.type) && ancestryOf(document, node.id).has(id),
  );
  return updateNodes(document, [id, ...later.map((node) => node.id)], (node) =>
    withBypass(node, true),
  );
}

/** Drains every other band from what a Selective HSL node reads. */
export function withBandAlone(
  document: TintypeDocument,
  id: string,
  band: HslBand,
): TintypeDocument {
  const node = findNode(document, id);
  const image = node && mainInputOf(node);
  if (image === undefined) return document;
  const others = Object.keys(HSL_BANDS).filter((other) => other !== band);
  const params = Object.fromEntries(others.map((other) => [`${other}Saturation`, 0]));
  const drain = {
    id: freshId(document, 'drain'),
    type: 'selective-hsl',
    label: 'Show band',
    params: choosesPerPixel(node?.params) ? { ...params, process: 1 } : params,
    inputs: { image },
  };
  return connect(addNode(document, drain), drain.id, id, 'image');
}
