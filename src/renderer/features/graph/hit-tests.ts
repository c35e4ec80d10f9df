import { findNode } from '../../../core/graph/edit-nodes.ts';
import { OUTPUT, wiresOf } from '../../../core/editing/edit-wires.ts';
import type { Wire, WireStart } from '../../../core/editing/edit-wires.ts';
import { ancestryOf, nodesById } from '../../../core/graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import type { Point, Rect } from '../../../core/geometry.ts';
import { layoutOf } from './layout.ts';
import type { Layout } from './layout.ts';
import { MAIN_SOCKET_TOP, NODE_WIDTH, PICTURE, inputsOf, outputTypeOf } from './node-shape.ts';
import { pointsAlong, routeOf } from './wire-route.ts';

/** Whether a node takes what the wire carries, and gives the same kind back. */
export function fitsWireFrom(
  node: GraphNode,
  start: GraphNode | undefined,
  outlet?: string,
): boolean {
  const [main] = inputsOf(node);
  const carried = outputTypeOf(start, outlet);
  return main?.type === carried && !main.optional && outputTypeOf(node) === carried;
}

/** Gives the wire, if any, that `node` would join with its top left corner at a point. */
export function wireFinder(
  document: TintypeDocument,
  node: GraphNode,
): (at: Point) => Wire | undefined {
  const nodes = nodesById(document);
  const layout = layoutOf(document);
  const wires = wiresOf(document);
  // Moving a node that is in use must never rewire it.
  if (wires.some(({ from }) => from === node.id)) return () => undefined;

  const before = ancestryOf(document, node.id);
  const curves = wires.flatMap((wire) => {
    const route = routeOf(layout, wire, nodes);
    if (!route || before.has(wire.to) || !fitsWireFrom(node, nodes.get(wire.from), wire.outlet))
      return [];
    return pointsAlong(route).map((point) => ({ wire, point }));
  });

  return ([left, top]) => {
    let nearest: { wire?: Wire; distance: number } = { distance: Infinity };
    for (const { wire, point } of curves) {
      const [dx, dy] = [point[0] - left - NODE_WIDTH / 2, point[1] - top - MAIN_SOCKET_TOP];
      const under = Math.abs(dx) <= NODE_WIDTH / 2 && Math.abs(dy) <= PICTURE.height / 2;
      const distance = Math.hypot(dx, dy);
      if (under && distance < nearest.distance) nearest = { wire, distance };
    }
    return nearest.wire;
  };
}

/** The id of the node at a point, or `OUTPUT` on the marker. */
export function nodeAt(layout: Layout, [x, y]: Point): string | undefined {
  const holds = (rect: Rect): boolean =>
    x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
  return [...layout].findLast(([, rect]) => holds(rect))?.[0];
}

/** The socket that a wire dropped on a node's body means: a free one of its own type, if any. */
export function likelyWire(
  document: TintypeDocument,
  start: WireStart,
  to: string,
): Wire | undefined {
  if (to === OUTPUT) return { ...start, to, socket: 'image' };
  const node = findNode(document, to);
  const sockets = node ? inputsOf(node) : [];
  const carried = outputTypeOf(findNode(document, start.from), start.outlet);
  const alike = sockets.filter(({ type }) => type === carried);
  const free = alike.filter(({ name, many }) => many || !node?.inputs?.[name]);
  const socket =
    free.find(({ name }) => name === start.outlet) ?? free[0] ?? alike[0] ?? sockets[0];
  return socket && { ...start, to, socket: socket.name };
}

const DIRECTIONS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;
export type Direction = keyof typeof DIRECTIONS;

export function stepOf(direction: Direction): Point {
  return DIRECTIONS[direction];
}

/** The nearest node that way, favouring those in line. */
export function neighborOf(layout: Layout, id: string, direction: Direction): string | undefined {
  const origin = layout.get(id);
  if (!origin) return undefined;
  const [ux, uy] = stepOf(direction);
  const ahead = [...layout].flatMap(([other, { x, y }]) => {
    const [dx, dy] = [x - origin.x, y - origin.y];
    const along = dx * ux + dy * uy;
    const cost = along + 3 * Math.abs(dx * uy + dy * ux);
    return other !== OUTPUT && along > 0 ? [{ other, cost }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost)[0]?.other;
}
