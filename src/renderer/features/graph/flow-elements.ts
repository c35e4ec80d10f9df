import type { Node } from '@xyflow/react';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { OUTPUT, wiresOf, type Wire } from '../../../core/editing/edit-wires.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { isNeutral, valuesOf } from '../../../core/filters/values.ts';
import { ancestryOf, nodesById, upstreamOf } from '../../../core/graph/graph.ts';
import { findProblems } from '../../../core/graph/problems.ts';
import { edgeIdOf, edgeOf, flowBoxOf, type FlowEdge } from '../node-editor/index.ts';
import { nameOfEnd } from './editing.ts';
import { drawnOf } from './folding.ts';
import { layoutOf } from './layout.ts';
import { inputsOf, outputTypeOf } from './node-shape.ts';
import { routeOf } from './wire-route.ts';

export type NodeState = 'active' | 'neutral' | 'bypassed' | 'problem';

export type CardNode = Node<
  { node: GraphNode; state: NodeState; problem?: string; folded: boolean },
  'card'
>;
export type MarkerNode = Node<{ from: string }, 'marker'>;
export type FlowNode = CardNode | MarkerNode;

function stateOf(node: GraphNode): NodeState {
  const filter = findFilter(node.type);
  if (node.bypass) return 'bypassed';
  return filter && isNeutral(filter, valuesOf(filter, node.params)) ? 'neutral' : 'active';
}

export function flowNodesOf(document: TintypeDocument): FlowNode[] {
  const nodes = nodesById(document);
  const problems = new Map(findProblems(document).map(({ node, message }) => [node, message]));
  const layout = layoutOf(document);
  return [...layout].map(([id, rect]): FlowNode => {
    const node = nodes.get(id);
    const common = flowBoxOf(id, rect);
    if (!node) {
      return {
        ...common,
        type: 'marker',
        data: { from: document.output },
        draggable: false,
        selectable: false,
      };
    }
    const problem = problems.get(id)?.replace(`The node "${id}"`, 'It');
    const folded = upstreamOf(node).some((from) => nodes.has(from) && !layout.has(from));
    return {
      ...common,
      type: 'card',
      data: { node, problem, folded, state: problem ? 'problem' : stateOf(node) },
    };
  });
}

export function flowEdgesOf(document: TintypeDocument): FlowEdge[] {
  const nodes = nodesById(document);
  const layout = layoutOf(document);
  const used = ancestryOf(document, document.output).add(OUTPUT);
  const wires = new Map(wiresOf(drawnOf(document)).map((wire) => [edgeIdOf(wire), wire]));

  function classOf({ from, outlet, to, socket }: Wire): string {
    const reader = nodes.get(to);
    const main = reader && inputsOf(reader)[0];
    // It only gives a size, or is one of many that would be a thicket at full strength.
    const isMinor = (main?.optional || main?.many) && main.name === socket;
    return `${outputTypeOf(nodes.get(from), outlet)}-wire ${isMinor || !used.has(to) ? 'quiet-wire' : ''}`;
  }

  const nameOf = (id: string): string => nameOfEnd(document, id);
  return [...wires.values()].map((wire) =>
    edgeOf(wire, { className: classOf(wire), dip: routeOf(layout, wire, nodes)?.dip, nameOf }),
  );
}
