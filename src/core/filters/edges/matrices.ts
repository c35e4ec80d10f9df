import { z } from 'zod';

/** Rows from the top, as they lie over the picture. */
export type Matrix = readonly (readonly number[])[];

export const MAX_MATRIX_SIDE = 9;
export const MAX_WEIGHT = 10_000;

const isSide = ({ length }: readonly unknown[]): boolean =>
  length % 2 === 1 && length <= MAX_MATRIX_SIDE;

export const matrixSchema: z.ZodType<Matrix> = z
  .array(z.array(z.number().min(-MAX_WEIGHT).max(MAX_WEIGHT)).refine(isSide))
  .refine((rows) => isSide(rows) && rows.every(({ length }) => length === rows[0]?.length));

const product = (down: readonly number[], across: readonly number[]): Matrix =>
  down.map((row) => across.map((column) => row * column + 0));

export const IDENTITY_MATRIX = product([0, 1, 0], [0, 1, 0]);

export const NAMED_MATRICES = {
  sharpen: [
    [0, -1, 0],
    [-1, 5, -1],
    [0, -1, 0],
  ],
  soften: product([1, 4, 6, 4, 1], [1, 4, 6, 4, 1]),
  emboss: [
    [-2, -1, 0],
    [-1, 1, 1],
    [0, 1, 2],
  ],
  outline: [
    [-1, -1, -1],
    [-1, 8, -1],
    [-1, -1, -1],
  ],
  'sobel-across': product([1, 2, 1], [-1, 0, 1]),
  'sobel-down': product([-1, 0, 1], [1, 2, 1]),
} as const satisfies Record<string, Matrix>;

export type MatrixName = keyof typeof NAMED_MATRICES;

export function totalOf(matrix: Matrix): number {
  return matrix.flat().reduce((sum, weight) => sum + weight, 0);
}

/** Scaled to add up to 1, unless it adds up to nothing, as one that finds edges does. */
export function normalized(matrix: Matrix): Matrix {
  const total = totalOf(matrix);
  return Math.abs(total) < 1e-6 ? matrix : matrix.map((row) => row.map((each) => each / total));
}

/** A square of `side` about the same centre, cut down or filled out with zeros. */
export function resized(matrix: Matrix, side: number): Matrix {
  const [top, left] = [(matrix.length - side) / 2, ((matrix[0]?.length ?? 1) - side) / 2];
  return Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (__, x) => matrix[top + y]?.[left + x] ?? 0),
  );
}
