// Which nodes of a graph work on a RAW file's linear light, before its curve.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { Stage } from '../filters/stages.ts';
import { nodesById } from './graph.ts';
import { imageWiresOf } from './photo.ts';
import { outletOf } from './reference.ts';

export function stageOf({ type }: Pick<GraphNode, 'type'>): Stage | undefined {
  return findFilter(type)?.stage;
}

export function isCurve(node: Pick<GraphNode, 'type'>): boolean {
  return stageOf(node) === 'curve';
}

/**
 * The ids of the nodes that take scene light as it is, if it reaches them: all that comes before a
 * curve, each node that has a stage, and the crops and turns that lead to one. Any other node sees
 * it through the standard curve.
 */
export function sceneNodesOf(document: TintypeDocument): Set<string> {
  const nodes = nodesById(document);
  const withThoseBefore = (ends: GraphNode[], admits: (node: GraphNode) => boolean): string[] => {
    const found = new Set(ends);
    for (const node of found) {
      for (const wire of imageWiresOf(node)) {
        const input = nodes.get(outletOf(wire, nodes).id);
        if (input && admits(input)) found.add(input);
      }
    }
    return [...found].map(({ id }) => id);
  };
  return new Set([
    ...withThoseBefore(
      document.nodes.filter(isCurve),
      ({ type }) => findFilter(type)?.output !== 'mask',
    ),
    ...withThoseBefore(
      document.nodes.filter(stageOf),
      ({ type }) => findFilter(type)?.category === 'geometry',
    ),
  ]);
}
