import type { Edge, Node } from '@xyflow/react';
import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { Point, Rect } from '../../../core/geometry.ts';

export type FlowEdge = Edge & { readonly data: { wire: Wire; dip?: number } };

const ID_PREFIX = 'node-';

/** React Flow puts ids into selectors unescaped, and a document's ids may be any text. */
export function toFlowId(id: string): string {
  return ID_PREFIX + encodeURIComponent(id);
}

export function fromFlowId(flowId: string): string {
  return decodeURIComponent(flowId.slice(ID_PREFIX.length));
}

export function edgeIdOf({ from, outlet = '', to, socket }: Wire): string {
  return [from, outlet, to, socket].map(toFlowId).join('/');
}

interface EdgeLook {
  readonly className: string;
  readonly dip: number | undefined;
  nameOf(id: string): string;
}

export function edgeOf(wire: Wire, { className, dip, nameOf }: EdgeLook): FlowEdge {
  return {
    id: edgeIdOf(wire),
    source: toFlowId(wire.from),
    sourceHandle: toFlowId(wire.outlet ?? ''),
    target: toFlowId(wire.to),
    targetHandle: toFlowId(wire.socket),
    selectable: false,
    className,
    ariaLabel: `Wire from ${nameOf(wire.from)} to ${nameOf(wire.to)}`,
    type: 'wire',
    data: { wire, dip },
  };
}

export function flowBoxOf(id: string, { x, y, width, height }: Rect): Omit<Node, 'data' | 'type'> {
  return { id: toFlowId(id), position: { x, y }, width, height, measured: { width, height } };
}

export function placesOf(nodes: readonly Pick<Node, 'id' | 'position'>[]): Map<string, Point> {
  return new Map(
    nodes.map(({ id, position: { x, y } }) => [fromFlowId(id), [Math.round(x), Math.round(y)]]),
  );
}
