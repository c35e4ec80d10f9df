import type { Box } from './diagram.ts';

export const BOX_HEIGHT = 42;
export const BOX_GAP = 18;
const PITCH = BOX_HEIGHT + BOX_GAP;
const LANE_WIDTH = 9;
const MAX_GUTTER = 48;
const CORNER = 5;
/** From a box's left edge to the wire that goes straight down to the next. */
const STEM = 24;

export interface Wire {
  readonly from: number;
  readonly to: number;
  /** With x = 0 at the boxes' left edge. */
  readonly path: string;
}

export interface DiagramLayout {
  /** The indices of the boxes, from the top down. */
  readonly order: readonly number[];
  readonly wires: readonly Wire[];
  /** The room that wires take to the left of the boxes. */
  readonly gutter: number;
}

/** Each box comes after those that it reads, and otherwise keeps its place. */
function inputsFirst(boxes: readonly Box[]): number[] {
  const seen = new Set<number>();
  const order: number[] = [];
  const visit = (index: number): void => {
    if (seen.has(index)) return;
    seen.add(index);
    for (const read of boxes[index]?.reads ?? []) visit(read);
    order.push(index);
  };
  for (const index of boxes.keys()) visit(index);
  return order;
}

type Span = readonly [top: number, bottom: number];

/** The lane of each span, counted from 1, with short spans innermost and none overlapping. */
export function lanesFor(spans: readonly Span[]): Map<Span, number> {
  const lanes = new Map<Span, number>();
  for (const span of spans.toSorted((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const crossed = [...lanes].filter(([[top, bottom]]) => top < span[1] && span[0] < bottom);
    const taken = new Set(crossed.map(([, lane]) => lane));
    let lane = 1;
    while (taken.has(lane)) lane++;
    lanes.set(span, lane);
  }
  return lanes;
}

/**
 * One column, as a commit graph is drawn, so that any graph fits a narrow panel. A wire to the next
 * box goes straight down, and all of a box's other wires share a lane beside the column.
 */
export function layOut(boxes: readonly Box[]): DiagramLayout {
  const order = inputsFirst(boxes);
  const rows = new Map(order.map((box, row) => [box, row]));
  const links = boxes.flatMap(({ reads }, to) =>
    reads.map((from) => ({ from, to, start: rows.get(from) ?? 0, end: rows.get(to) ?? 0 })),
  );

  const spans = new Map<number, Span>();
  for (const { from, start, end } of links.filter((link) => link.end !== link.start + 1)) {
    const reached = [start, end, ...(spans.get(from) ?? [])];
    spans.set(from, [Math.min(...reached), Math.max(...reached)]);
  }
  const lanes = lanesFor([...spans.values()]);
  const count = Math.max(0, ...lanes.values());
  const laneWidth = Math.min(LANE_WIDTH, MAX_GUTTER / count);

  const wires = links.map(({ from, to, start, end }): Wire => {
    const span = spans.get(from);
    if (!span || end === start + 1) {
      const path = `M${STEM} ${start * PITCH + BOX_HEIGHT}V${end * PITCH}m-3 -5l3 4l3 -4`;
      return { from, to, path };
    }
    const x = -CORNER - laneWidth * (lanes.get(span) ?? 1);
    const [out, into] = [start * PITCH + BOX_HEIGHT * 0.7, end * PITCH + BOX_HEIGHT * 0.3];
    // Only a cycle runs upwards.
    const turn = CORNER * Math.sign(into - out);
    const down = `H${x + CORNER}Q${x} ${out} ${x} ${out + turn}V${into - turn}`;
    return {
      from,
      to,
      path: `M0 ${out}${down}Q${x} ${into} ${x + CORNER} ${into}H0m-5 -3l4 3l-4 3`,
    };
  });
  return { order, wires, gutter: count && CORNER + count * laneWidth };
}
