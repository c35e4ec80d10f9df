import { inTurn, rotation, scaling, UNMOVED, type Affine } from '../affine.ts';
import { findFilter } from '../filters/catalogue.ts';
import { isGeometry } from '../filters/geometry/define-geometry.ts';
import { valuesOf } from '../filters/values.ts';
import { nodesById, referencesOf } from './graph.ts';
import { outletOf } from './reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** How a node turns its picture does not depend on the picture's size. */
const ANY_SIZE = { width: 1000, height: 1000 };

/**
 * How each node's result is turned and mirrored on its way to the document's output, by id. Where
 * it gets there by several ways, the shortest counts. `skipped` nodes pass their picture on as it is.
 */
export function orientationsOf(
  document: TintypeDocument,
  skipped: ReadonlySet<string>,
): Map<string, Affine> {
  const nodes = nodesById(document);
  const orientations = new Map([[outletOf(document.output, nodes).id, UNMOVED]]);
  for (const [id, after] of orientations) {
    const node = nodes.get(id);
    if (!node) continue;
    const before = node.bypass || skipped.has(id) ? after : inTurn(turnOf(node), after);
    for (const reference of referencesOf(node)) {
      const from = outletOf(reference, nodes).id;
      if (!orientations.has(from)) orientations.set(from, before);
    }
  }
  return orientations;
}

/** The turn and the mirroring in what a node does, without its stretching. Perspective has none. */
function turnOf({ type, params }: GraphNode): Affine {
  const filter = findFilter(type);
  const placed = filter && isGeometry(filter) && filter.place(ANY_SIZE, valuesOf(filter, params));
  if (!placed || !('map' in placed)) return UNMOVED;
  const [a, b, c, d] = placed.map;
  const hand = a * d < b * c ? -1 : 1;
  const degrees = (Math.atan2(hand * b - c, hand * a + d) * 180) / Math.PI;
  return inTurn(scaling(hand, 1), rotation(degrees));
}
