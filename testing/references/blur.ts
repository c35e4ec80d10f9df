// Blurs by their definitions, in double precision, for opaque pictures. Edges repeat.

import { pixelAt, raster, type Raster } from '../raster.ts';

/** Weights from one end to the other, summing to 1. */
export function gaussianWeights(sigma: number): number[] {
  if (sigma === 0) return [1];
  const reach = Math.ceil(5 * sigma);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, index) =>
    Math.exp(-((index - reach) ** 2) / (2 * sigma * sigma)),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

export function boxWeights(reach: number): number[] {
  return Array.from({ length: 2 * reach + 1 }, () => 1 / (2 * reach + 1));
}

/** Each pixel of a line, with the weight of every tap that lands on it or, for an end, beyond it. */
function folded(weights: readonly number[], center: number, length: number): [number, number][] {
  const byPixel = new Map<number, number>();
  weights.forEach((weight, tap) => {
    const at = Math.min(Math.max(center + tap - (weights.length - 1) / 2, 0), length - 1);
    byPixel.set(at, (byPixel.get(at) ?? 0) + weight);
  });
  return [...byPixel];
}

/** One pixel's colour under a separable filter. */
export function filteredAt(
  picture: Raster,
  x: number,
  y: number,
  across: readonly number[],
  down = across,
): number[] {
  const { width, height, data } = picture;
  const columns = folded(across, x, width);
  let [r, g, b] = [0, 0, 0];
  for (const [row, rowWeight] of folded(down, y, height)) {
    for (const [column, columnWeight] of columns) {
      const at = 4 * (row * width + column);
      r += rowWeight * columnWeight * data[at]!;
      g += rowWeight * columnWeight * data[at + 1]!;
      b += rowWeight * columnWeight * data[at + 2]!;
    }
  }
  return [r, g, b];
}

export function gaussianBlur(picture: Raster, sigma: number): Raster {
  const weights = gaussianWeights(sigma);
  const across = raster(picture.width, picture.height, (x, y) =>
    filteredAt(picture, x, y, weights, [1]),
  );
  return raster(picture.width, picture.height, (x, y) => filteredAt(across, x, y, [1], weights));
}

/** Every `spacing`th pixel each way, and the last, for comparisons that are too slow at every one. */
export function lattice(
  size: Raster,
  spacing: number,
  colorAt = (x: number, y: number): number[] => pixelAt(size, x, y),
): Raster {
  const count = (length: number): number => Math.ceil((length - 1) / spacing) + 1;
  return raster(count(size.width), count(size.height), (x, y) =>
    colorAt(Math.min(x * spacing, size.width - 1), Math.min(y * spacing, size.height - 1)),
  );
}
