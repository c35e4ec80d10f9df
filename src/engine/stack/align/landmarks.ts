import type { Point } from '../../../core/geometry.ts';
import { apply } from '../../../core/homography.ts';
import { fromLevel, levelWithin, WHITE, type Grey, type GreyPyramid } from './grey-pyramid.ts';

/** Landmarks are chosen, and an alignment is judged, on the level that is at most this long. */
export const SURVEY_EDGE = 640;

const CELLS = 400;
/** Gradients are summed over square blocks this wide, and a corner is two blocks by two. */
const BLOCK = 3;
/** Weaker corners than this are the steps of an 8-bit gradient. */
const FAINTEST = (WHITE / 1024) ** 2 * (2 * BLOCK) ** 2;

/**
 * Places worth following from frame to frame, in full-size pixels: the best corner in each cell of
 * a grid (Shi and Tomasi, 1994). The grid keeps one busy subject from outvoting the scene. The
 * strongest come first.
 */
export function findLandmarks(pyramid: GreyPyramid): Point[] {
  const level = levelWithin(pyramid, SURVEY_EDGE);
  const { columns, rows, tensors } = blockTensors(pyramid[level]!);
  const cell = Math.max(1, Math.sqrt((columns * rows) / CELLS));
  const border = Math.min(columns, rows) > 16 ? 2 : 0;
  const corner = (at: number): number =>
    tensors[at]! + tensors[at - 3]! + tensors[at - 3 * columns]! + tensors[at - 3 * columns - 3]!;
  const best = new Map<number, { strength: number; at: Point }>();
  const searchRow = (row: number): void => {
    for (let column = 1 + border; column < columns - border; column++) {
      const at = 3 * (row * columns + column);
      const strength = smallerEigenvalue(corner(at), corner(at + 1), corner(at + 2));
      const key = Math.floor(row / cell) * columns + Math.floor(column / cell);
      if (strength > (best.get(key)?.strength ?? FAINTEST)) {
        best.set(key, { strength, at: [column * BLOCK, row * BLOCK] });
      }
    }
  };
  for (let row = 1 + border; row < rows - border; row++) searchRow(row);
  return [...best.values()]
    .sort((a, b) => b.strength - a.strength)
    .map(({ at }) => apply(fromLevel(level), at));
}

function smallerEigenvalue(xx: number, xy: number, yy: number): number {
  return (xx + yy) / 2 - Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy);
}

/** The sums of gx², gx·gy and gy² over each block. */
function blockTensors({ width, height, data }: Grey) {
  const [columns, rows] = [Math.floor((width - 1) / BLOCK), Math.floor((height - 1) / BLOCK)];
  const tensors = new Float32Array(3 * columns * rows);
  const addRow = (y: number): void => {
    const rowStart = Math.floor(y / BLOCK) * columns;
    for (let x = 1, at = y * width + 1; x < columns * BLOCK; x++, at++) {
      const gx = (data[at + 1]! - data[at - 1]!) / 2;
      const gy = (data[at + width]! - data[at - width]!) / 2;
      const to = 3 * (rowStart + Math.floor(x / BLOCK));
      tensors[to]! += gx * gx;
      tensors[to + 1]! += gx * gy;
      tensors[to + 2]! += gy * gy;
    }
  };
  for (let y = 1; y < rows * BLOCK; y++) addRow(y);
  return { columns, rows, tensors };
}
