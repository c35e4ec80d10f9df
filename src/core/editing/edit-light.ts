// The Light sliders, which are three nodes in a row, set all at once.

import type { Light } from '../color/auto-light.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import {
  findNode,
  freshId,
  updateNodes,
  withCurrentProcess,
  withParams,
  type ParamValues,
} from '../graph/edit-nodes.ts';
import { mainReferenceOf } from '../graph/graph.ts';
import { framingOf } from './edit-framing.ts';
import { appendStep } from './edit-steps.ts';
import { insertAfter } from './edit-wires.ts';

function stepsOf({ ev, contrast, ...tone }: Light): { type: string; params: ParamValues }[] {
  return [
    { type: 'exposure', params: { ev, rollOff: ev !== 0 } },
    { type: 'contrast', params: { amount: contrast } },
    { type: 'tone', params: tone },
  ];
}

/** The picture that enters the node `first`, framed as the photo is, with nothing on it but `light`. */
export function inLightAlone(
  document: TintypeDocument,
  first: string,
  light: Light,
): TintypeDocument {
  const node = findNode(document, first);
  const output = (node && mainReferenceOf(node)) ?? document.output;
  const framing = node ? framingOf(document).filter(({ bypass }) => !bypass) : [];
  return [...stepsOf(light), ...framing.map(({ type, params }) => ({ type, params }))].reduce(
    appendStep,
    { ...document, output },
  );
}

/** Sets the sliders of a run of light nodes, and adds any of the three that it lacks. */
export function withLight(
  before: TintypeDocument,
  ids: readonly string[],
  light: Light,
): TintypeDocument {
  const run = ids.flatMap((id) => findNode(before, id) ?? []);
  let last = run[0] && mainReferenceOf(run[0]);
  if (last === undefined) return before;
  let document = before;
  for (const { type, params } of stepsOf(light)) {
    const own = run.find((node) => node.type === type);
    const id = own?.id ?? freshId(document, type);
    if (!own) document = insertAfter(document, last, { id, type });
    const set = (node: GraphNode): GraphNode => withParams(withCurrentProcess(node), params);
    document = updateNodes(document, [id], set);
    last = id;
  }
  return document;
}
