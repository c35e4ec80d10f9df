import { monotoneSpline } from '../../../core/color/tone-curve.ts';
import { MAX_CURVE_POINTS } from '../../../core/filters/light/curves.ts';
import { clamp, type Point } from '../../../core/geometry.ts';
import { codeOf, onCode, WHITE_CODE } from './tone-codes.tsx';

export type Curve = readonly Point[];

/** A point stays between its neighbours, so that the curve stays a function. */
export function movePoint(curve: Curve, index: number, [x, y]: Point): Curve {
  const [before, own, after] = [curve[index - 1], curve[index], curve[index + 1]];
  if (!own) return curve;
  const least = before ? codeOf(before[0]) + 1 : 0;
  const most = after ? codeOf(after[0]) - 1 : WHITE_CODE;
  const input = least > most ? own[0] : clamp(codeOf(x), least, most) / WHITE_CODE;
  return curve.with(index, [input, onCode(y)]);
}

/** Adds a point on the curve at `x`. Where there is no room, `index` is that of the nearest. */
export function addPoint(curve: Curve, x: number): { curve: Curve; index: number } {
  const input = onCode(x);
  const gaps = curve.map(([other]) => Math.abs(codeOf(other) - codeOf(input)));
  const gap = Math.min(...gaps);
  if (gap === 0 || curve.length >= MAX_CURVE_POINTS) return { curve, index: gaps.indexOf(gap) };
  const index = curve.filter(([other]) => other < input).length;
  return { curve: curve.toSpliced(index, 0, [input, onCode(monotoneSpline(curve)(input))]), index };
}

/** The first and last points go back to their corners instead. */
export function removePoint(curve: Curve, index: number): Curve {
  if (index === 0) return curve.with(0, [0, 0]);
  return index === curve.length - 1 ? curve.with(index, [1, 1]) : curve.toSpliced(index, 1);
}

/** Where a button adds one more to some positions: the middle of the widest gap. */
export function widestGapIn(positions: readonly number[]): number {
  const edges = [0, ...positions, 1].sort((a, b) => a - b);
  const gaps = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));
  const widest = Math.max(...gaps);
  return (edges[gaps.indexOf(widest)] ?? 0) + widest / 2;
}
