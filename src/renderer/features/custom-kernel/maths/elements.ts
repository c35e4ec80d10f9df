import type { Node } from '@xyflow/react';
import type { CheckedNode } from '../../../../core/custom-kernel/check.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { OUTPUT, type Wire } from '../../../../core/editing/edit-wires.ts';
import { edgeOf, flowBoxOf, type FlowEdge } from '../../node-editor/index.ts';
import { nameOfEnd } from './editing.ts';
import { dipsOf, layoutOf } from './layout.ts';
import { nodeIn, wiresOf } from './shape.ts';

/** The output's marker has no `node`. */
export type MathsNode = Node<{ kernel: SoundKernel; wires: readonly Wire[]; node?: CheckedNode }>;

export function flowNodesOf(kernel: SoundKernel): MathsNode[] {
  const wires = wiresOf(kernel);
  return [...layoutOf(kernel)].map(([id, rect]) => ({
    ...flowBoxOf(id, rect),
    type: 'maths',
    data: { kernel, wires, node: nodeIn(kernel, id) },
  }));
}

export function flowEdgesOf(kernel: SoundKernel): FlowEdge[] {
  const wires = wiresOf(kernel);
  const dips = dipsOf(kernel, wires);
  return wires.map((wire, index) => {
    const { from, outlet, to } = wire;
    const isUsed = to === OUTPUT || kernel.checked.used.some(({ id }) => id === to);
    const className = isUsed ? `width-${outlet ? 1 : nodeIn(kernel, from)?.width}` : 'quiet-wire';
    return edgeOf(wire, { className, dip: dips[index], nameOf: (id) => nameOfEnd(kernel, id) });
  });
}
