import type { Point } from '../../../core/geometry.ts';
import { invert, multiply } from '../../../core/stack/homography.ts';
import type { Homography } from '../../../core/stack/homography.ts';

export type Motion = 'translation' | 'similarity' | 'homography';

/** One place in the scene, as two frames have it. */
export interface Match {
  readonly from: Point;
  readonly to: Point;
}

/** A linear equation: the unknowns' coefficients, then what they must come to. */
type Equation = readonly number[];

interface Form {
  readonly unknowns: number;
  equations(from: Point, to: Point): readonly [Equation, Equation];
  map(solution: readonly number[]): Homography;
}

const FORMS: Record<Motion, Form> = {
  translation: {
    unknowns: 2,
    equations: ([x, y], [u, v]) => [
      [1, 0, u - x],
      [0, 1, v - y],
    ],
    map: ([x = 0, y = 0]) => [1, 0, x, 0, 1, y, 0, 0, 1],
  },
  similarity: {
    unknowns: 4,
    equations: ([x, y], [u, v]) => [
      [x, -y, 1, 0, u],
      [y, x, 0, 1, v],
    ],
    map: ([a = 1, b = 0, x = 0, y = 0]) => [a, -b, x, b, a, y, 0, 0, 1],
  },
  homography: {
    unknowns: 8,
    equations: ([x, y], [u, v]) => [
      [x, y, 1, 0, 0, 0, -u * x, -u * y, u],
      [0, 0, 0, x, y, 1, -v * x, -v * y, v],
    ],
    map: ([a = 1, b = 0, c = 0, d = 0, e = 1, f = 0, g = 0, h = 0]) => [a, b, c, d, e, f, g, h, 1],
  },
};

export function unknownsOf(motion: Motion): number {
  return FORMS[motion].unknowns;
}

/** Brings coordinates near 1, so that the normal equations keep their precision (Hartley, 1997). */
const UNIT = 1024;
const CONDITION: Homography = [1 / UNIT, 0, 0, 0, 1 / UNIT, 0, 0, 0, 1];
const conditioned = (point: Point): Point => [point[0] / UNIT, point[1] / UNIT];

/** The map that best takes each `from` to its `to`, unless the matches leave it undecided. */
export function leastSquares(
  motion: Motion,
  matches: readonly Match[],
  weights?: ArrayLike<number>,
): Homography | undefined {
  const { unknowns, equations, map } = FORMS[motion];
  const normal = Array.from({ length: unknowns }, () => new Float64Array(unknowns + 1));
  matches.forEach(({ from, to }, index) => {
    const weight = weights?.[index] ?? 1;
    if (weight === 0) return;
    for (const equation of equations(conditioned(from), conditioned(to))) {
      for (let row = 0; row < unknowns; row++) {
        const factor = weight * equation[row]!;
        if (factor === 0) continue;
        const sums = normal[row]!;
        for (let column = 0; column <= unknowns; column++)
          sums[column]! += factor * equation[column]!;
      }
    }
  });
  const solution = solve(normal);
  return solution && multiply(invert(CONDITION), multiply(map(solution), CONDITION));
}

/** Gauss–Jordan elimination. Normal equations are positive definite, so they need no pivoting. */
function solve(rows: readonly Float64Array[]): number[] | undefined {
  for (const [index, pivot] of rows.entries()) {
    if (!(pivot[index]! > 1e-15)) return undefined;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[index]! / pivot[index]!;
      for (let column = index; column < row.length; column++)
        row[column]! -= factor * pivot[column]!;
    }
  }
  return rows.map((row, index) => row[rows.length]! / row[index]!);
}
