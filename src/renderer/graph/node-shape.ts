import type { GraphNode } from '../../core/document/schema.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import type { Socket, SocketType } from '../../core/filters/descriptor.ts';
import type { Size } from '../../core/geometry.ts';

// In CSS pixels at a zoom of 1. Layout and hit tests use them, so nothing has to be measured.
export const NODE_WIDTH = 96;
export const TITLE_HEIGHT = 24;
export const PICTURE: Size = { width: 88, height: 56 };
export const ROW_HEIGHT = 16;
export const MARKER: Size = { width: 60, height: 28 };
const INSET = 4;

/** The main input and the output are level with the picture, so a chain's wire runs straight. */
export const MAIN_SOCKET_TOP = TITLE_HEIGHT + PICTURE.height / 2;

export interface InputSocket extends Socket {
  readonly name: string;
  /** From the top of the node to its centre. */
  readonly top: number;
}

/** The main input first. Wires that the filter does not know get a socket too, to be cut at. */
export function inputsOf(node: GraphNode): InputSocket[] {
  const known = findFilter(node.type)?.inputs ?? {};
  const names = new Set([...Object.keys(known), ...Object.keys(node.inputs ?? {})]);
  const rowsTop = TITLE_HEIGHT + PICTURE.height + INSET / 2;
  return [...names].map((name, index) => ({
    type: 'image',
    ...known[name],
    name,
    top: index === 0 ? MAIN_SOCKET_TOP : rowsTop + (index - 0.5) * ROW_HEIGHT,
  }));
}

export function outputTypeOf(node: GraphNode | undefined): SocketType {
  return findFilter(node?.type ?? '')?.output ?? 'image';
}

export function sizeOf(node: GraphNode): Size {
  const rows = Math.max(0, inputsOf(node).length - 1);
  return { width: NODE_WIDTH, height: TITLE_HEIGHT + PICTURE.height + INSET + rows * ROW_HEIGHT };
}
