import type { Point } from '../../../core/geometry.ts';
import { COLUMN_GAP } from './free-space.ts';

type Cubic = readonly [Point, Point, Point, Point];

export interface Route {
  readonly start: Point;
  readonly end: Point;
  /** How far below its start the wire runs, or above it, to keep clear of nodes that would hide it. */
  readonly dip?: number;
}

const SAMPLES = 24;
/** A wire nearer to a node than this seems to touch it. */
export const WIRE_CLEARANCE = 4;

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
  const [level, reach] = [start[1] + dip, COLUMN_GAP - WIRE_CLEARANCE];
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
