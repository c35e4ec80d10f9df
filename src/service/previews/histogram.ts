import type { Histogram } from '../../core/api/preview.ts';
import { lumaOf, perChannel } from '../../core/color/channels.ts';
import { SHOWN_STOPS } from '../../core/color/hdr.ts';
import { encodeTransfer } from '../../core/color/spaces.ts';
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

/** Counts RGBA pixels of linear light. The last bin takes whatever is brighter still. */
export function hdrHistogramOf({ data: rgba }: Pixels): Histogram {
  const [red, green, blue] = perChannel(() => emptyBins(2 * BINS));
  const luma = emptyBins(2 * BINS);
  for (let i = 0; i < rgba.length; i += 4) {
    if (rgba[i + 3] === 0) continue;
    const color = [rgba[i]!, rgba[i + 1]!, rgba[i + 2]!] as const;
    red[hdrBinOf(color[0])]!++;
    green[hdrBinOf(color[1])]!++;
    blue[hdrBinOf(color[2])]!++;
    luma[hdrBinOf(lumaOf(color))]!++;
  }
  return { red, green, blue, luma };
}

function hdrBinOf(light: number): number {
  if (!(light > 0)) return 0;
  if (light <= 1) return Math.round((BINS - 1) * encodeTransfer(light));
  return BINS - 1 + Math.min(Math.round((BINS * Math.log2(light)) / SHOWN_STOPS), BINS);
}

function emptyBins(length = BINS): number[] {
  return Array.from({ length }, () => 0);
}
