import type { Point } from '../../../../core/geometry.ts';

/** The path of the pointer so far, thinned as it grows. */
export interface Trail {
  /** The corners of the path, and then the pointer. */
  readonly points: readonly Point[];
  /** What the last straight stretch stands for. */
  readonly skipped: readonly Point[];
}

export function startTrail(point: Point): Trail {
  return { points: [point], skipped: [] };
}

/** Whether `point` lies beside the stretch from `from` to `to`, within `tolerance`. */
function isBeside([x, y]: Point, from: Point, to: Point, tolerance: number): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  const along = ((x - from[0]) * dx + (y - from[1]) * dy) / length;
  const across = ((x - from[0]) * dy - (y - from[1]) * dx) / length;
  return along >= 0 && along <= length && Math.abs(across) <= tolerance;
}

/** The last stretch grows to the new point if it still passes all it stands for. */
export function extendTrail({ points, skipped }: Trail, point: Point, tolerance: number): Trail {
  const corner = points.at(-2);
  const passed = [...skipped, ...points.slice(-1)];
  return corner && passed.every((each) => isBeside(each, corner, point, tolerance))
    ? { points: [...points.slice(0, -1), point], skipped: passed }
    : { points: [...points, point], skipped: [] };
}
