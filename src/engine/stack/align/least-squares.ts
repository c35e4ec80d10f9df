import type { Point } from '../../../core/geometry.ts';
import { invert, multiply, type Homography } from '../../../core/homography.ts';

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
  equations(x: number, y: number, u: number, v: number): readonly [Equation, Equation];
  map(solution: readonly number[]): Homography;
}

const FORMS: Record<Motion, Form> = {
  translation: {
    unknowns: 2,
    equations: (x, y, u, v) => [
      [1, 0, u - x],
      [0, 1, v - y],
    ],
    map: ([x = 0, y = 0]) => [1, 0, x, 0, 1, y, 0, 0, 1],
  },
  similarity: {
    unknowns: 4,
    equations: (x, y, u, v) => [
      [x, -y, 1, 0, u],
      [y, x, 0, 1, v],
    ],
    map: ([a = 1, b = 0, x = 0, y = 0]) => [a, -b, x, b, a, y, 0, 0, 1],
  },
  homography: {
    unknowns: 8,
    equations: (x, y, u, v) => [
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
const UNCONDITION = invert(CONDITION);

/** The map that best takes each `from` to its `to`, unless the matches leave it undecided. */
export function leastSquares(
  motion: Motion,
  matches: readonly Match[],
  weights?: ArrayLike<number>,
): Homography | undefined {
  const { unknowns, equations, map } = FORMS[motion];
  const normal = new Float64Array(unknowns * (unknowns + 1));
  for (let index = 0; index < matches.length; index++) {
    const weight = weights?.[index] ?? 1;
    if (weight === 0) continue;
    const { from, to } = matches[index]!;
    const pair = equations(from[0] / UNIT, from[1] / UNIT, to[0] / UNIT, to[1] / UNIT);
    accumulate(normal, pair[0], weight);
    accumulate(normal, pair[1], weight);
  }
  const solution = solve(normal, unknowns);
  return solution && multiply(UNCONDITION, multiply(map(solution), CONDITION));
}

/** Adds an equation to the normal equations, which lie row by row. */
function accumulate(normal: Float64Array, equation: Equation, weight: number): void {
  const width = equation.length;
  for (let row = 0; row < width - 1; row++) {
    const factor = weight * equation[row]!;
    if (factor === 0) continue;
    for (let column = 0; column < width; column++)
      normal[row * width + column]! += factor * equation[column]!;
  }
}

/** Gauss–Jordan elimination. Normal equations are positive definite, so they need no pivoting. */
function solve(normal: Float64Array, unknowns: number): number[] | undefined {
  const width = unknowns + 1;
  for (let index = 0; index < unknowns; index++) {
    const pivot = index * width;
    if (!(normal[pivot + index]! > 1e-15)) return undefined;
    for (let row = 0; row < normal.length; row += width) {
      if (row === pivot) continue;
      const factor = normal[row + index]! / normal[pivot + index]!;
      for (let column = index; column < width; column++)
        normal[row + column]! -= factor * normal[pivot + column]!;
    }
  }
  const solution: number[] = [];
  for (let row = 0; row < unknowns; row++)
    solution.push(normal[row * width + unknowns]! / normal[row * width + row]!);
  return solution;
}
