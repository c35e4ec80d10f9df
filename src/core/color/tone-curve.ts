import type { Point } from '../geometry.ts';

export type ToneCurve = (value: number) => number;

interface Segment {
  readonly from: Point;
  readonly width: number;
  readonly slope: number;
}

function segmentsOf(points: readonly Point[]): Segment[] {
  return points.slice(1).map(([x, y], index) => {
    const from = points[index] ?? [x, y];
    return { from, width: x - from[0], slope: (y - from[1]) / (x - from[0]) };
  });
}

/** Level beyond the first point and the last. `inside` gets how far along a segment a value is. */
function piecewise(
  points: readonly Point[],
  inside: (segment: Segment, t: number, index: number) => number,
): ToneCurve {
  const segments = segmentsOf(points);
  return (value) => {
    let index = 0;
    for (let step = 2 ** Math.ceil(Math.log2(points.length)); step >= 1; step /= 2) {
      if (value >= (segments[index + step]?.from[0] ?? Infinity)) index += step;
    }
    const segment = segments[index];
    if (!segment) return value;
    const t = (value - segment.from[0]) / segment.width;
    return inside(segment, Math.min(Math.max(t, 0), 1), index);
  };
}

/** Straight lines between points that run from left to right. */
export function polyline(points: readonly Point[]): ToneCurve {
  return piecewise(points, ({ from, width, slope }, t) => from[1] + slope * width * t);
}

/** A weighted harmonic mean of the slopes either side, which is 0 at a peak or a trough. */
function innerTangent(before: Segment, after: Segment): number {
  if (before.slope * after.slope <= 0) return 0;
  const [first, second] = [before.width + 2 * after.width, 2 * before.width + after.width];
  return (first + second) / (first / before.slope + second / after.slope);
}

/** That of the parabola through the three points at this end, held back from overshooting. */
function endTangent(end: Segment, next: Segment = end): number {
  const tangent = end.slope + ((end.slope - next.slope) * end.width) / (end.width + next.width);
  if (tangent * end.slope <= 0) return 0;
  return Math.abs(tangent) > 3 * Math.abs(end.slope) ? 3 * end.slope : tangent;
}

/**
 * The smooth curve through points that run from left to right which never overshoots them: the
 * piecewise cubic of Fritsch and Butland (1984), also known as PCHIP.
 */
export function monotoneSpline(points: readonly Point[]): ToneCurve {
  const segments = segmentsOf(points);
  const tangents = segments.map((segment, index) => {
    const [before, after] = [segments[index - 1], segments[index + 1]];
    return [
      before ? innerTangent(before, segment) : endTangent(segment, after),
      after ? innerTangent(segment, after) : endTangent(segment, before),
    ] as const;
  });
  return piecewise(points, ({ from, width, slope }, t, index) => {
    const [start, end] = tangents[index] ?? [slope, slope];
    const bend = (1 - t) * ((start - slope) * (1 - t) - (end - slope) * t);
    return from[1] + width * t * (slope + bend);
  });
}
