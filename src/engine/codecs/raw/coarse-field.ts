import type { Point, Size } from '../../../core/geometry.ts';

/** Numbers that change slowly over a picture, held at the corners of a grid of square cells. */
export class CoarseField {
  readonly columns: number;
  readonly rows: number;
  /** `depth` of them for each corner, in rows. */
  readonly values: Float32Array;
  readonly #step: number;
  readonly #depth: number;
  readonly #row: Float32Array;

  /** `step` is the side of a cell, in pixels. */
  constructor(
    { width, height }: Size,
    step: number,
    depth: number,
    valuesAt: (place: Point) => readonly number[],
  ) {
    this.columns = Math.ceil(width / step) + 1;
    this.rows = Math.ceil(height / step) + 1;
    this.values = new Float32Array(this.columns * this.rows * depth);
    this.#step = step;
    this.#depth = depth;
    this.#row = new Float32Array((this.columns - 1) * step * depth);
    for (let corner = 0; corner < this.columns * this.rows; corner++) {
      const [x, y] = [corner % this.columns, Math.floor(corner / this.columns)];
      this.values.set(valuesAt([x * step, y * step]), corner * depth);
    }
  }

  cornerNearest(x: number, y: number): number {
    return Math.round(y / this.#step) * this.columns + Math.round(x / this.#step);
  }

  /** The numbers at the middle of each pixel of a row. The next call writes over them. */
  rowAt(y: number): Float32Array {
    const { values, columns } = this;
    const [step, depth, row] = [this.#step, this.#depth, this.#row];
    const [above, down] = [Math.floor(y / step) * columns * depth, ((y % step) + 0.5) / step];
    const edgeAt = (at: number): number =>
      values[above + at]! * (1 - down) + values[above + columns * depth + at]! * down;
    for (let at = 0; at < (columns - 1) * depth; at++) {
      const slope = (edgeAt(at + depth) - edgeAt(at)) / step;
      let value = edgeAt(at) + slope / 2;
      let to = (at - (at % depth)) * step + (at % depth);
      for (let x = 0; x < step; x++, to += depth, value += slope) row[to] = value;
    }
    return row;
  }
}
