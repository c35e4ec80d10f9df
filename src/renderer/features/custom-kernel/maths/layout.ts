import { nodesReadBy, type CheckedNode } from '../../../../core/custom-kernel/check.ts';
import type { SoundKernel } from '../../../../core/custom-kernel/stored.ts';
import { OUTPUT, type Wire } from '../../../../core/editing/edit-wires.ts';
import type { Point, Rect } from '../../../../core/geometry.ts';
import {
  crowds,
  freeSpot,
  MARKER,
  TITLE_HEIGHT,
  type Layout,
} from '../../../base/node-layout/free-space.ts';
import { CARD_WIDTH, GAP, middleOfRow, nodeIn, partsOf, sizeOf, wiresOf } from './shape.ts';

const COLUMN = CARD_WIDTH + GAP;

/**
 * A kernel is nearly a tree. Each node goes just left of its nearest reader, and in the order of
 * that one's sockets, so wires seldom cross; a layout of general graphs knows nothing of sockets.
 */
function tidyLayout(kernel: SoundKernel): Layout {
  const { nodes, output } = kernel.checked;
  const wires = wiresOf(kernel);
  const columns = new Map<CheckedNode, number>();
  for (const node of nodes.toReversed()) {
    const column = columns.get(node) ?? 0;
    for (const read of nodesReadBy(node)) {
      columns.set(read, Math.min(columns.get(read) ?? 0, column - 1));
    }
  }

  // A kernel of one node is about to get more.
  const x = nodes.length > 1 ? COLUMN : 4 * COLUMN;
  const layout = new Map<string, Rect>([
    [OUTPUT, { x, y: (TITLE_HEIGHT - MARKER.height) / 2, ...MARKER }],
  ]);
  function place(node: CheckedNode, level: number): void {
    if (layout.has(node.id)) return;
    const column = columns.get(node) ?? 0;
    const spot = freeSpot(layout.values(), {
      x: column * COLUMN,
      y: level,
      ...sizeOf(node, wires),
    });
    layout.set(node.id, spot);
    for (const read of nodesReadBy(node)) if (columns.get(read) === column - 1) place(read, spot.y);
  }
  if (typeof output === 'object') place(output.node, 0);
  for (const node of nodes.toReversed()) place(node, 0);
  return layout;
}

export function placesIn(layout: Layout): Map<string, Point> {
  return new Map([...layout].map(([id, { x, y }]) => [id, [x, y]]));
}

export function tidyPlaces(kernel: SoundKernel): Map<string, Point> {
  return placesIn(tidyLayout(kernel));
}

const layouts = new WeakMap<SoundKernel, Layout>();

/** Nodes stay where they were put, and the rest go to their tidy places or the nearest free ones. */
export function layoutOf(kernel: SoundKernel): Layout {
  const known = layouts.get(kernel);
  if (known) return known;
  const { nodes, outputPosition } = kernel.graph;
  const chosen = new Map(nodes.map(({ id, position }) => [id, position]));
  const tidy = tidyLayout(kernel);
  const layout = new Map<string, Rect>();
  for (const [id, rect] of tidy) {
    const place = id === OUTPUT ? outputPosition : chosen.get(id);
    if (place) layout.set(id, { ...rect, x: place[0], y: place[1] });
  }
  for (const [id, rect] of tidy)
    if (!layout.has(id)) layout.set(id, freeSpot(layout.values(), rect));
  layouts.set(kernel, layout);
  return layout;
}

/** How far below its start each wire runs, if nodes stand in its way. Each gets a lane of its own. */
export function dipsOf(kernel: SoundKernel, wires: readonly Wire[]): (number | undefined)[] {
  const layout = layoutOf(kernel);
  const lanes: Rect[] = [];
  return wires.map(({ from, outlet, to }) => {
    const [start, end, node] = [layout.get(from), layout.get(to), nodeIn(kernel, from)];
    if (!start || !end || !node) return undefined;
    const row = partsOf(node, wires).findIndex((part) => part.outlet === outlet);
    const y = start.y + (row < 0 ? TITLE_HEIGHT / 2 : middleOfRow(row));
    const x = start.x + start.width + GAP;
    const level = { x, y, width: end.x - GAP - x, height: 0 };
    const top = Math.min(y, end.y);
    const swept = { ...level, y: top, height: Math.max(y, end.y + end.height) - top };
    if (level.width <= 0 || ![...layout.values()].some((rect) => crowds(rect, swept)))
      return undefined;
    const lane = freeSpot([...layout.values(), ...lanes], level);
    lanes.push(lane);
    return lane.y - y;
  });
}
