import type { GraphNode } from '../../../core/document/schema.ts';
import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { Point, Rect } from '../../../core/geometry.ts';
import { MARKER, ROW_GAP, type Layout } from '../../base/node-layout/free-space.ts';
import { pointsAlong, WIRE_CLEARANCE, type Route } from '../../base/node-layout/wire-path.ts';
import { extraOutputsOf, inputsOf, MAIN_SOCKET_TOP } from './node-shape.ts';

export function routeOf(
  layout: Layout,
  wire: Wire,
  nodes: ReadonlyMap<string, GraphNode>,
): Route | undefined {
  const [from, to] = [layout.get(wire.from), layout.get(wire.to)];
  if (!from || !to) return undefined;
  const [writer, reader] = [nodes.get(wire.from), nodes.get(wire.to)];
  const outlet = writer && extraOutputsOf(writer).find(({ name }) => name === wire.outlet);
  const socket = reader && inputsOf(reader).find(({ name }) => name === wire.socket);
  const start: Point = [from.x + from.width, from.y + (outlet?.top ?? MAIN_SOCKET_TOP)];
  const end: Point = [to.x, to.y + (socket?.top ?? MARKER.height / 2)];

  const [left, right] = [Math.min(start[0], end[0]), Math.max(start[0], end[0])];
  const spanned = [...layout.values()].filter(({ x, width }) => x + width > left && x < right);
  const direct = { start, end };
  const others = spanned.filter((rect) => rect !== from && rect !== to);
  return passesBehind(direct, others)
    ? { ...direct, dip: laneAmong(spanned, direct) - start[1] }
    : direct;
}

function passesBehind(route: Route, nodes: readonly Rect[]): boolean {
  if (nodes.length === 0) return false;
  const points = pointsAlong(route);
  // A long wire's points are further apart than a node is wide, so each piece counts as its box.
  return points.slice(1).some(([x1, y1], index) => {
    const [x0, y0] = points[index] ?? route.start;
    return nodes.some(
      ({ x, y, width, height }) =>
        Math.max(x0, x1) > x - WIRE_CLEARANCE &&
        Math.min(x0, x1) < x + width + WIRE_CLEARANCE &&
        Math.max(y0, y1) > y - WIRE_CLEARANCE &&
        Math.min(y0, y1) < y + height + WIRE_CLEARANCE,
    );
  });
}

/** The level that is clear of all the nodes and costs the least climbing. */
function laneAmong(nodes: readonly Rect[], { start, end }: Route): number {
  const margin = ROW_GAP / 2;
  const undersides = new Set(nodes.map(({ y, height }) => y + height + margin));
  const isClear = (level: number): boolean =>
    nodes.every(
      ({ y, height }) => level < y - WIRE_CLEARANCE || level > y + height + WIRE_CLEARANCE,
    );
  const climb = (level: number): number => Math.abs(level - start[1]) + Math.abs(level - end[1]);
  const lanes = [start[1], end[1], ...undersides].filter(isClear);
  return lanes.reduce((best, level) => (climb(level) < climb(best) ? level : best));
}
