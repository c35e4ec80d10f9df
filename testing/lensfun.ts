// Lensfun's own library, as the reference for our use of its profiles.

import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Point, Size } from '../src/core/geometry.ts';

const SCRIPT = join(import.meta.dirname, 'lensfun.py');

/** Debian's `liblensfun1`. Tests that need it skip where it is not installed. */
export const hasLensfun: boolean = spawnSync('python3', [SCRIPT], { input: '[]' }).status === 0;

export interface LensfunCase extends Size {
  /** One `<lens>` element. */
  readonly xml: string;
  readonly cropFactor: number;
  readonly focalLength: number;
  readonly aperture: number;
  readonly distance: number;
  readonly pixels: readonly Point[];
}

/** All places are pixel indices. */
export interface LensfunPixel {
  /** Where each channel of the corrected picture's pixel is in the photo. */
  readonly red: Point;
  readonly green: Point;
  readonly blue: Point;
  /** What undoes the vignetting at the photo's pixel. */
  readonly gain: number;
}

/** Fisheyes are made rectilinear, and nothing is scaled to fill the frame. */
export function askLensfun(cases: readonly LensfunCase[]): LensfunPixel[][] {
  const options = { input: JSON.stringify(cases), maxBuffer: 1 << 28 };
  return JSON.parse(String(execFileSync('python3', [SCRIPT], options)));
}
