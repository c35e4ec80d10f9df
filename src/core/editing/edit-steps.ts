// Small graphs that are written as a list, such as a look or a generator laid over the photo.

import { findFilter } from '../filters/catalogue.ts';
import { CANVAS_GROUP } from '../filters/generator.ts';
import { nameWithRole } from '../filters/parameter.ts';
import { isUnset } from '../filters/optional.ts';
import { valuesOf } from '../filters/values.ts';
import { clamp, longEdgeOf, type Point, type Size } from '../geometry.ts';
import { mainChain } from './edit-chain.ts';
import { framingOf } from './edit-framing.ts';
import { addNode, freshId, withParams, type ParamValues } from '../graph/edit-nodes.ts';
import { rewired } from './edit-wires.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { viewOf, type View } from './view.ts';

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
  const inputs: Record<string, string> = node.type === 'source' ? {} : { image: before.output };
  for (const [socket, side] of Object.entries(wired)) {
    document = appendStep({ ...document, output: before.output }, side);
    inputs[socket] = document.output;
  }
  const id = freshId(document, node.type);
  return {
    ...addNode(document, { id, ...node, ...(Object.keys(inputs).length > 0 && { inputs }) }),
    output: id,
  };
}

/** What a look or a preset is called, and how much of it shows. */
export interface Mixing {
  readonly label: string;
  readonly strength: number;
}

/** Fades from the picture on the wire `image` to the output, and becomes the output. */
export function appendMix(
  document: TintypeDocument,
  image: string,
  { label, strength }: Mixing,
): TintypeDocument {
  const id = freshId(document, 'mix');
  const mix = { id, type: 'mix', label, inputs: { image, edited: document.output } };
  return { ...addNode(document, withParams(mix, { opacity: strength })), output: id };
}

/**
 * Adds steps before the framing, placed and scaled for what it leaves in view. With `mixing` they
 * are a side branch, whose strength can be changed at any time.
 */
export function addSteps(
  before: TintypeDocument,
  steps: readonly Step[],
  photo: Size,
  mixing?: Mixing,
): TintypeDocument {
  const framing = framingOf(before);
  const last = mainChain(before).findLast((node) => !framing.includes(node))?.id ?? before.output;
  return addStepsAfter(before, last, steps, photo, mixing);
}

/** Likewise, between the node `last` and all that read it. */
export function addStepsAfter(
  before: TintypeDocument,
  last: string,
  steps: readonly Step[],
  photo: Size,
  mixing?: Mixing,
): TintypeDocument {
  const branch = steps.reduce(appendStep, { ...before, output: last });
  const added = mixing ? appendMix(branch, last, mixing) : branch;

  const moved = (start: string): string => (start === last ? added.output : start);
  const kept = before.nodes.map((node) => rewired(node, moved));
  const fresh = added.nodes.slice(kept.length);
  const joined = { ...before, nodes: [...kept, ...fresh], output: moved(before.output) };
  const view = viewOf(joined, added.output, photo);
  return { ...joined, nodes: [...kept, ...fresh.map((node) => inView(node, view, photo))] };
}

/** Lettering that is added now should read correctly however the photo is flipped or turned. */
export function uprightIfLettering(type: string): ParamValues {
  const name = nameWithRole(findFilter(type), 'upright');
  return name ? { [name]: true } : {};
}

function inView(node: GraphNode, view: View, photo: Size): GraphNode {
  const filter = findFilter(node.type);
  if (!filter) return node;
  const given = valuesOf(filter, node.params);
  const values: Record<string, unknown> = { ...uprightIfLettering(node.type) };
  const turn = nameWithRole(filter, 'upright') ? 0 : view.upright;
  for (const [name, parameter] of Object.entries(filter.params)) {
    if (isUnset(parameter, given[name])) continue;
    if (parameter.type === 'point') values[name] = view.at(given[name] as Point);
    if (parameter.type !== 'number' || parameter.group === CANVAS_GROUP) continue;
    const value = Number(given[name]);
    if (parameter.role === 'direction') values[name] = value + turn;
    const isShare = parameter.role === 'share-of-picture';
    if (parameter.unit !== 'px' && !isShare) continue;
    const scaled = (value * longEdgeOf(view.size)) / (isShare ? longEdgeOf(photo) : STEP_LONG_EDGE);
    const rounded = Number((Math.round(scaled / parameter.step) * parameter.step).toFixed(4));
    values[name] = clamp(rounded, Math.min(value, parameter.slider[0]), parameter.range[1]);
  }
  return withParams(node, values);
}
