import type { Rect } from '../../../core/geometry.ts';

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
