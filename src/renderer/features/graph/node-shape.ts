import type { GraphNode } from '../../../core/document/schema.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import type { SocketType } from '../../../core/filters/descriptor.ts';
import type { Size } from '../../../core/geometry.ts';
import { TITLE_HEIGHT, type PlacedSocket } from '../../base/node-layout/free-space.ts';

// In CSS pixels at a zoom of 1. Layout and hit tests use them, so nothing has to be measured.
export const NODE_WIDTH = 96;
export const PICTURE: Size = { width: 88, height: 56 };
export const ROW_HEIGHT = 16;
const INSET = 4;

/** The main input and the output are level with the picture, so a chain's wire runs straight. */
export const MAIN_SOCKET_TOP = TITLE_HEIGHT + PICTURE.height / 2;

function middleOfRow(row: number): number {
  return TITLE_HEIGHT + PICTURE.height + INSET / 2 + (row + 0.5) * ROW_HEIGHT;
}

/** The main input first. Wires that the filter does not know get a socket too, to be cut at. */
export function inputsOf(node: GraphNode): PlacedSocket[] {
  const known = findFilter(node.type)?.inputs ?? {};
  const names = new Set([...Object.keys(known), ...Object.keys(node.inputs ?? {})]);
  return [...names].map((name, index) => ({
    type: 'image',
    ...known[name],
    name,
    top: index === 0 ? MAIN_SOCKET_TOP : middleOfRow(index - 1),
  }));
}

export function outputTypeOf(node: GraphNode | undefined, outlet?: string): SocketType {
  const filter = findFilter(node?.type ?? '');
  return (outlet === undefined ? filter?.output : filter?.extraOutputs?.[outlet]) ?? 'image';
}

/** One for each input but the main one, and one that counts that one's wires if it takes many. */
function inputRowsOf(node: GraphNode): number {
  const [main, ...others] = inputsOf(node);
  return others.length + (main?.many ? 1 : 0);
}

/** Each has a row below those of the inputs. */
export function extraOutputsOf(node: GraphNode): PlacedSocket[] {
  return Object.entries(findFilter(node.type)?.extraOutputs ?? {}).map(([name, type], index) => ({
    name,
    type,
    top: middleOfRow(inputRowsOf(node) + index),
  }));
}

export function sizeOf(node: GraphNode): Size {
  const rows = inputRowsOf(node) + extraOutputsOf(node).length;
  return { width: NODE_WIDTH, height: TITLE_HEIGHT + PICTURE.height + INSET + rows * ROW_HEIGHT };
}
