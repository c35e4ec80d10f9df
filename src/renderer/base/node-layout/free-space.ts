import { OUTPUT } from '../../../core/editing/edit-wires.ts';
import type { Socket } from '../../../core/filters/descriptor.ts';
import type { Point, Rect, Size } from '../../../core/geometry.ts';

export const COLUMN_GAP = 24;
export const ROW_GAP = 20;
/** Nodes nearer than this look as if they touch. */
const CLEARANCE = 8;

export function crowds(a: Rect, b: Rect): boolean {
  return (
    a.x < b.x + b.width + CLEARANCE &&
    b.x < a.x + a.width + CLEARANCE &&
    a.y < b.y + b.height + CLEARANCE &&
    b.y < a.y + a.height + CLEARANCE
  );
}

/** `wanted`, or the first place straight below it that is clear of everything taken. */
export function freeSpot(taken: Iterable<Rect>, wanted: Rect): Rect {
  const column = { ...wanted, height: Infinity };
  const below = [...taken].filter((rect) => crowds(rect, column)).sort((a, b) => a.y - b.y);
  return below.reduce(
    (spot, rect) => (crowds(rect, spot) ? { ...spot, y: rect.y + rect.height + ROW_GAP } : spot),
    wanted,
  );
}

// In CSS pixels at a zoom of 1.
export const TITLE_HEIGHT = 24;
export const MARKER: Size = { width: 60, height: 28 };

export interface PlacedSocket extends Socket {
  readonly name: string;
  /** From the top of the node to its centre. */
  readonly top: number;
}

/** Where each node is drawn, by id, and the output's marker under `OUTPUT`. */
export type Layout = ReadonlyMap<string, Rect>;

/** The id of the node at a point, or `OUTPUT` on the marker. */
export function nodeAt(layout: Layout, [x, y]: Point): string | undefined {
  const holds = (rect: Rect): boolean =>
    x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
  return [...layout].findLast(([, rect]) => holds(rect))?.[0];
}

/** The nearest node that way, favouring those in line. */
export function neighborOf(layout: Layout, id: string, [ux, uy]: Point): string | undefined {
  const origin = layout.get(id);
  if (!origin) return undefined;

  const ahead = [...layout].flatMap(([other, { x, y }]) => {
    const [dx, dy] = [x - origin.x, y - origin.y];
    const along = dx * ux + dy * uy;
    const cost = along + 3 * Math.abs(dx * uy + dy * ux);
    return other !== OUTPUT && along > 0 ? [{ other, cost }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost)[0]?.other;
}
