import type { GraphNode, TintypeDocument } from '../core/document/schema.ts';
import { photoChain } from '../core/editing/edit-chain.ts';
import {
  hasMixedCurves,
  lastInSceneLight,
  startsInSceneLight,
  withCurve,
} from '../core/editing/edit-curve.ts';
import { movesPicture } from '../core/editing/edit-framing.ts';
import { insertAfter, removeNode } from '../core/editing/edit-wires.ts';
import { findFilter } from '../core/filters/catalogue.ts';
import { referencesOf } from '../core/graph/graph.ts';
import { stageOf } from '../core/graph/scene-light.ts';
import { freshId } from '../core/graph/edit-nodes.ts';
import type { FilterStep } from './filter-syntax.ts';
import { UsageError } from './usage-error.ts';

/**
 * Adds filters after a document's output. One that makes a mask leaves the picture as it is, and
 * feeds the next filter's mask socket; if it comes last, the mask is the output. One that changes a
 * mask takes the mask before it, and the picture as its `image`. On a RAW file, a filter that has a
 * stage then moves ahead of the curve.
 */
export function appendFilters(
  document: TintypeDocument,
  steps: readonly FilterStep[],
): TintypeDocument {
  const nodes = [...document.nodes];
  const add = (name: string, node: Pick<GraphNode, 'type' | 'inputs' | 'params'>): string => {
    const id = freshId({ nodes }, name);
    nodes.push({ id, ...node });
    return id;
  };

  let picture = document.output;
  let mask: string | undefined;
  for (const { filter, params, files } of steps) {
    const sockets = Object.entries(filter.inputs);
    const [main] = sockets[0] ?? [];
    if (main === undefined)
      throw new UsageError(`${filter.name} takes no picture, so it cannot be chained.`);
    if (main in files)
      throw new UsageError(`${filter.name}'s ${main} comes from the chain, not from a file.`);

    const inputs: Record<string, string> = {
      ...('image' in filter.inputs && { image: picture }),
      [main]: picture,
    };
    for (const [socket, path] of Object.entries(files)) {
      inputs[socket] = add(`${socket}-file`, { type: 'source', params: { path } });
    }
    if (mask !== undefined) {
      const [free] = sockets.find(([name, { type }]) => type === 'mask' && !(name in files)) ?? [];
      if (free === undefined)
        throw new UsageError(`${filter.name} has no free mask input for the ${mask} before it.`);
      inputs[free] = mask;
    }

    const id = add(filter.name, { type: filter.name, inputs, params });
    if (filter.output === 'mask') mask = id;
    else [picture, mask] = [id, undefined];
  }
  const appended = { ...document, nodes, output: mask ?? picture };
  if (!startsInSceneLight(document)) return appended;
  return withCurve(nodes.slice(document.nodes.length).reduce(movedBeforeCurve, appended));
}

/** A node stays where a mask ties it to the picture so far, or a point to the frame so far. */
function movedBeforeCurve(document: TintypeDocument, { id }: GraphNode): TintypeDocument {
  const chain = photoChain(document);
  const [at, last] = [chain.findIndex((each) => each.id === id), lastInSceneLight(document)];
  const node = chain[at];
  if (!node || !last || hasMixedCurves(document) || !stageOf(node) || referencesOf(node).length > 1)
    return document;
  const passed = chain.slice(chain.indexOf(last) + 1, at);
  const hasPoint = Object.keys(node.params ?? {}).some(
    (name) => findFilter(node.type)?.params[name]?.type === 'point',
  );
  const isTied = hasPoint && passed.some(movesPicture);
  if (passed.length === 0 || isTied) return document;
  return insertAfter(removeNode(document, id), last.id, node);
}
