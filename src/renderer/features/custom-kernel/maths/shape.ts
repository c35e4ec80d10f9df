import type { CheckedNode } from '../../../../core/custom-kernel/check.ts';
import { endOf, partIndexOf, VECTOR_PARTS } from '../../../../core/custom-kernel/graph.ts';
import { labelOfName } from '../../../../core/custom-kernel/names.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { wiresIn } from '../../../../core/editing/edit-custom-kernel.ts';
import type { Wire, WireStart } from '../../../../core/editing/edit-wires.ts';
import type { Size } from '../../../../core/geometry.ts';
import { TITLE_HEIGHT } from '../../../base/node-layout/free-space.ts';

export const CARD_WIDTH = 112;
export const ROW_HEIGHT = 18;
export const GAP = 32;
const FOOT = 4;

export function titleOf({ name, operation }: CheckedNode): string {
  return name === undefined ? operation.title : labelOfName(name);
}

export function nodeIn({ checked }: SoundKernel, id: string | undefined): CheckedNode | undefined {
  return checked.nodes.find((node) => node.id === id);
}

/** A part's socket is named x, y, z or w, whichever letter the wire has for it. */
export function wiresOf(kernel: SoundKernel): Wire[] {
  return wiresIn(kernel.graph).map(({ source, ...inlet }) => {
    const { id, part } = endOf(source);
    const isPart = part !== undefined && nodeIn(kernel, id)?.width !== 1;
    return { ...inlet, from: id, outlet: isPart ? VECTOR_PARTS[partIndexOf(part)] : undefined };
  });
}

export interface Part extends WireStart {
  readonly label: string;
}

/** The parts that have sockets: those of a node that offers them, or that a wire takes one from. */
export function partsOf({ id, operation, width }: CheckedNode, wires: readonly Wire[]): Part[] {
  const isShown = operation.parts ?? wires.some(({ from, outlet }) => from === id && outlet);
  return VECTOR_PARTS.slice(0, isShown && width > 1 ? width : 0).map((outlet, index) => ({
    from: id,
    outlet,
    label: operation.parts?.[index] ?? outlet.toUpperCase(),
  }));
}

/** The parts' rows come first, and then the inputs'. */
export function middleOfRow(row: number): number {
  return TITLE_HEIGHT + (row + 0.5) * ROW_HEIGHT;
}

export function sizeOf(node: CheckedNode, wires: readonly Wire[]): Size {
  const rows = partsOf(node, wires).length + node.args.length;
  return { width: CARD_WIDTH, height: TITLE_HEIGHT + (rows > 0 ? rows * ROW_HEIGHT + FOOT : 0) };
}
