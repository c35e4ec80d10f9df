import type { Pixels } from '../pixels.ts';
import { lutError, MAX_CUBE_SIZE, UNIT_DOMAIN, type Lut } from './lut.ts';

/**
 * A Hald picture of level n is n³ pixels square, and lists a cube of n² entries a side in reading
 * order. Its samples are the entries themselves, whatever profile the file carries.
 */
export function lutOfHald({ width, height, channels, depth, data }: Pixels, name: string): Lut {
  const level = Math.round(Math.cbrt(width));
  const size = level ** 2;
  if (width !== height || level ** 3 !== width || level < 2 || size > MAX_CUBE_SIZE) {
    const rule = 'a Hald picture is a square whose side is a cube from 8 to 4096, such as 512';
    throw lutError(name, `it is ${width} × ${height}, and ${rule}`);
  }
  const white = depth === 32 ? 1 : 2 ** depth - 1;
  const channelStep = channels < 3 ? 0 : 1;
  const entries = new Float32Array(3 * size ** 3);
  for (let index = 0; index < entries.length; index++) {
    const sample = data[Math.floor(index / 3) * channels + (index % 3) * channelStep] ?? 0;
    entries[index] = Number.isFinite(sample) ? sample / white : 0;
  }
  return { cube: { size, domain: UNIT_DOMAIN, entries } };
}
