// Small graphs that are written as a list, such as a look or a generator laid over the photo.

import { findFilter } from '../filters/catalogue.ts';
import { CANVAS_GROUP } from '../filters/generator.ts';
import { valuesOf } from '../filters/values.ts';
import { clamp, longEdgeOf } from '../geometry.ts';
import type { Point, Size } from '../geometry.ts';
import { mainChain } from './edit-chain.ts';
import { framingOf } from './edit-framing.ts';
import { addNode, freshId, withParams } from './edit-nodes.ts';
import { rewired } from './edit-wires.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';
import { viewOf } from './view.ts';
import type { View } from './view.ts';

/** A node whose `image` is the picture so far. The nodes on its other sockets read that too. */
export interface Step extends Pick<GraphNode, 'type' | 'label' | 'params'> {
  readonly wired?: Readonly<Record<string, Step>>;
}

/** The lengths in a step, and the defaults that it leaves alone, are for a picture this long. */
export const STEP_LONG_EDGE = 3000;

/** Adds a step after the output, and makes it the output. */
export function appendStep(before: TintypeDocument, step: Step): TintypeDocument {
  const { wired = {}, ...node } = step;
  let document = before;
  const inputs: Record<string, string> = { image: before.output };
  for (const [socket, side] of Object.entries(wired)) {
    document = appendStep({ ...document, output: before.output }, side);
    inputs[socket] = document.output;
  }
  const id = freshId(document, node.type);
  return { ...addNode(document, { id, ...node, inputs }), output: id };
}

/**
 * Adds steps before the framing, placed and scaled for what it leaves in view. Below full strength
 * they are a side branch, which a blend called `label` mixes in.
 */
export function addSteps(
  before: TintypeDocument,
  steps: readonly Step[],
  photo: Size,
  { strength = 1, label = 'Blend' } = {},
): TintypeDocument {
  const framing = framingOf(before);
  const last = mainChain(before).findLast((node) => !framing.includes(node))?.id ?? before.output;
  let added = steps.reduce(appendStep, { ...before, output: last });
  if (strength < 1) {
    const id = freshId(added, 'blend');
    const inputs = { image: last, background: added.output };
    const params = { swap: true, opacity: strength };
    added = { ...addNode(added, { id, type: 'blend', label, inputs, params }), output: id };
  }

  const moved = (start: string): string => (start === last ? added.output : start);
  const kept = before.nodes.map((node) => rewired(node, moved));
  const fresh = added.nodes.slice(kept.length);
  const joined = { ...before, nodes: [...kept, ...fresh], output: moved(before.output) };
  const view = viewOf(joined, added.output, photo);
  return { ...joined, nodes: [...kept, ...fresh.map((node) => inView(node, view, photo))] };
}

function inView(node: GraphNode, view: View, photo: Size): GraphNode {
  const filter = findFilter(node.type);
  if (!filter) return node;
  const given = valuesOf(filter, node.params);
  const values: Record<string, unknown> = {};
  for (const [name, parameter] of Object.entries(filter.params)) {
    if (parameter.type === 'point') values[name] = view.at(given[name] as Point);
    if (parameter.type !== 'number' || parameter.group === CANVAS_GROUP) continue;
    const value = Number(given[name]);
    // A distortion's angle is how far it turns the picture, and no direction.
    if (name === 'angle' && filter.category !== 'distort') values[name] = value + view.upright;
    // A vignette's lengths are shares of the whole picture.
    const isShare = node.type === 'vignette' && (name === 'size' || name === 'feather');
    if (parameter.unit !== 'px' && !isShare) continue;
    const scaled = (value * longEdgeOf(view.size)) / (isShare ? longEdgeOf(photo) : STEP_LONG_EDGE);
    const rounded = Number((Math.round(scaled / parameter.step) * parameter.step).toFixed(4));
    values[name] = clamp(rounded, Math.min(value, parameter.slider[0]), parameter.range[1]);
  }
  return withParams(node, values);
}
