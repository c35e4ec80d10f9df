import type { Node } from '@xyflow/react';
import { OUTPUT, type Wire } from '../../../../core/editing/edit-wires.ts';
import type { CheckedNode } from '../../../../core/custom-kernel/check.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { edgeIdOf, toFlowId, type FlowEdge } from '../../graph/index.ts';
import { nameOfEnd } from './editing.ts';
import { dipsOf, layoutOf } from './layout.ts';
import { nodeIn, wiresOf } from './shape.ts';

/** The output's marker has no `node`. */
export type MathsNode = Node<{ kernel: SoundKernel; wires: readonly Wire[]; node?: CheckedNode }>;

export function flowNodesOf(kernel: SoundKernel): MathsNode[] {
  const wires = wiresOf(kernel);
  return [...layoutOf(kernel)].map(([id, { x, y, width, height }]) => ({
    id: toFlowId(id),
    type: 'maths',
    position: { x, y },
    width,
    height,
    measured: { width, height },
    data: { kernel, wires, node: nodeIn(kernel, id) },
  }));
}

export function flowEdgesOf(kernel: SoundKernel): FlowEdge[] {
  const wires = wiresOf(kernel);
  const dips = dipsOf(kernel, wires);
  return wires.map((wire, index) => {
    const { from, outlet, to, socket } = wire;
    const isUsed = to === OUTPUT || kernel.checked.used.some(({ id }) => id === to);
    return {
      id: edgeIdOf(wire),
      source: toFlowId(from),
      sourceHandle: toFlowId(outlet ?? ''),
      target: toFlowId(to),
      targetHandle: toFlowId(socket),
      selectable: false,
      className: isUsed ? `width-${outlet ? 1 : nodeIn(kernel, from)?.width}` : 'quiet-wire',
      ariaLabel: `Wire from ${nameOfEnd(kernel, from)} to ${nameOfEnd(kernel, to)}`,
      type: 'wire',
      data: { wire, dip: dips[index] },
    };
  });
}
