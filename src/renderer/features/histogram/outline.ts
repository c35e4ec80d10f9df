import type { Histogram } from '../../../core/api/preview.ts';

export const CHANNELS = ['red', 'green', 'blue'] as const;

/** Evens out the comb that stretching 8-bit values leaves, but not the clipped counts at the ends. */
function smoothed(counts: readonly number[]): number[] {
  const last = counts.length - 1;
  const inner = (bin: number): number => counts[Math.min(Math.max(bin, 1), last - 1)] ?? 0;
  return counts.map((count, bin) =>
    bin === 0 || bin === last
      ? count
      : (inner(bin - 2) + 2 * inner(bin - 1) + 3 * count + 2 * inner(bin + 1) + inner(bin + 2)) / 9,
  );
}

/** Heights from 0 to 1 for each channel. A spike runs off the top rather than flatten the rest. */
export function outlinesOf(histogram: Histogram): number[][] {
  const channels = CHANNELS.map((channel) => smoothed(histogram[channel]));
  const sorted = channels.flat().sort((a, b) => b - a);
  const ceiling = 1.15 * (sorted[Math.floor(sorted.length / 50)] || sorted[0] || 1);
  return channels.map((counts) => counts.map((count) => Math.min(1, count / ceiling)));
}
