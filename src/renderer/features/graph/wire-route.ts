import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { Point, Rect } from '../../../core/geometry.ts';
import { COLUMN_GAP, ROW_GAP } from '../../base/node-layout/free-space.ts';
import type { Layout } from './layout.ts';
import { MAIN_SOCKET_TOP, MARKER, extraOutputsOf, inputsOf } from './node-shape.ts';

type Cubic = readonly [Point, Point, Point, Point];

export interface Route {
  readonly start: Point;
  readonly end: Point;
  /** How far below its start the wire runs, or above it, to keep clear of nodes that would hide it. */
  readonly dip?: number;
}

const SAMPLES = 24;
/** A wire nearer to a node than this seems to touch it. */
const CLEARANCE = 4;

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
        Math.max(x0, x1) > x - CLEARANCE &&
        Math.min(x0, x1) < x + width + CLEARANCE &&
        Math.max(y0, y1) > y - CLEARANCE &&
        Math.min(y0, y1) < y + height + CLEARANCE,
    );
  });
}

/** The level that is clear of all the nodes and costs the least climbing. */
function laneAmong(nodes: readonly Rect[], { start, end }: Route): number {
  const margin = ROW_GAP / 2;
  const undersides = new Set(nodes.map(({ y, height }) => y + height + margin));
  const isClear = (level: number): boolean =>
    nodes.every(({ y, height }) => level < y - CLEARANCE || level > y + height + CLEARANCE);
  const climb = (level: number): number => Math.abs(level - start[1]) + Math.abs(level - end[1]);
  const lanes = [start[1], end[1], ...undersides].filter(isClear);
  return lanes.reduce((best, level) => (climb(level) < climb(best) ? level : best));
}

/** Leaves and arrives level. Going backwards it swings out, by less the further it goes. */
function cubicBetween([x0, y0]: Point, [x1, y1]: Point): Cubic {
  const reach = x1 >= x0 ? (x1 - x0) / 2 : 6 * Math.sqrt(x0 - x1);
  return [
    [x0, y0],
    [x0 + reach, y0],
    [x1 - reach, y1],
    [x1, y1],
  ];
}

/** Turns back on itself, swinging out to the right by `reach`, or to the left if that is negative. */
function hairpin([x, y]: Point, level: number, reach: number): Cubic {
  return [
    [x, y],
    [x + reach, y],
    [x + reach, level],
    [x, level],
  ];
}

function cubicsOf({ start, end, dip }: Route): Cubic[] {
  const span = end[0] - start[0];
  if (dip === undefined || (span >= 0 && span < 2 * COLUMN_GAP)) return [cubicBetween(start, end)];
  const [level, reach] = [start[1] + dip, COLUMN_GAP - CLEARANCE];
  if (span < 0) {
    const [out, back]: [Point, Point] = [
      [start[0], level],
      [end[0], level],
    ];
    return [hairpin(start, level, reach), [out, out, back, back], hairpin(back, end[1], -reach)];
  }
  const down: Point = [start[0] + reach, level];
  const up: Point = [end[0] - reach, level];
  return [cubicBetween(start, down), cubicBetween(down, up), cubicBetween(up, end)];
}

/** As the `d` of an SVG path. */
export function pathOf(route: Route): string {
  return `M${route.start} ${cubicsOf(route)
    .map(([, ...rest]) => `C${rest.join(' ')}`)
    .join(' ')}`;
}

export function pointsAlong(route: Route): Point[] {
  return cubicsOf(route).flatMap(([a, b, c, d]) =>
    Array.from({ length: SAMPLES + 1 }, (_, index): Point => {
      const [t, s] = [index / SAMPLES, 1 - index / SAMPLES];
      const at = (axis: 0 | 1): number =>
        s ** 3 * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t ** 3 * d[axis];
      return [at(0), at(1)];
    }),
  );
}
