import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { OUTPUT, wiresOf, type Wire, type WireStart } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { ancestryOf, nodesById } from '../../../core/graph/graph.ts';
import { pointsAlong } from '../../base/node-layout/wire-path.ts';
import { layoutOf } from './layout.ts';
import { inputsOf, MAIN_SOCKET_TOP, NODE_WIDTH, outputTypeOf, PICTURE } from './node-shape.ts';
import { routeOf } from './wire-route.ts';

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
