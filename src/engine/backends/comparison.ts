import type { Pixels } from '../../core/pixels.ts';

/** Ramps, a chequer and an uneven alpha, so that a misplaced pixel or channel shows. */
export function testCard(width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const chequer = ((x >> 3) + (y >> 3)) % 2 === 0 ? 40 : 220;
      const alpha = 2 * x < width ? 255 : 160;
      data.set([(255 * x) / width, (255 * y) / height, chequer, alpha], (y * width + x) * 4);
    }
  }
  return { width, height, channels: 4, depth: 8, data };
}

/** In code values, between two pictures of one size and depth. */
export function largestCodeDifference(a: Pixels, b: Pixels): number {
  let largest = 0;
  for (let index = 0; index < a.data.length; index++) {
    largest = Math.max(largest, Math.abs((a.data[index] ?? 0) - (b.data[index] ?? Infinity)));
  }
  return largest;
}
