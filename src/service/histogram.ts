import type { Histogram } from '../core/api/preview.ts';

const BINS = 256;

/** Counts 8-bit RGBA pixels, leaving out the wholly transparent, whose colour is never seen. */
export function histogramOf(rgba: Uint8Array): Histogram {
  const [red, green, blue, luma] = [emptyBins(), emptyBins(), emptyBins(), emptyBins()];
  for (let i = 0; i < rgba.length; i += 4) {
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
  return { red, green, blue, luma };
}

function emptyBins(): number[] {
  return Array.from({ length: BINS }, () => 0);
}
