import type { Histogram } from '../../core/api/preview.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import type { Pixels } from '../../core/pixels.ts';

const BINS = 256;

/**
 * Counts 8-bit RGBA pixels, at most `longEdge` of them each way. It leaves out the wholly
 * transparent, whose colour is never seen.
 */
export function histogramOf(pixels: Pixels, longEdge: number): Histogram {
  const { width, height, data: rgba } = pixels;
  const [red, green, blue, luma] = [emptyBins(), emptyBins(), emptyBins(), emptyBins()];
  const step = Math.ceil(longEdgeOf(pixels) / longEdge);
  for (let y = 0; y < height; y += step) {
    for (let i = 4 * y * width; i < 4 * (y + 1) * width; i += 4 * step) {
      if (rgba[i + 3] === 0) continue;
      const r = rgba[i]!;
      const g = rgba[i + 1]!;
      const b = rgba[i + 2]!;
      red[r]!++;
      green[g]!++;
      blue[b]!++;
      // Rec. 709 weights.
      luma[Math.round(0.2126 * r + 0.7152 * g + 0.0722 * b)]!++;
    }
  }
  return { red, green, blue, luma };
}

function emptyBins(): number[] {
  return Array.from({ length: BINS }, () => 0);
}
