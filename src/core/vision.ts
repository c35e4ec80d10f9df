import type { Point } from './geometry.ts';
import type { Quad } from './perspective.ts';
import type { Pixels } from './pixels.ts';

/** As the viewer sees an upright face, in fractions of the picture. */
export type Eyes = readonly [left: Point, right: Point];

export const MAX_FACES = 64;

export interface Face {
  readonly eyes: Eyes;
  /** The middle of the features, in fractions of the picture. */
  readonly center: Point;
  /** From brow to chin, as a fraction of the picture's long edge. */
  readonly size: number;
}

/** What the engine can find in a measured picture, away from the main thread. */
export interface Vision {
  /** The largest first. */
  faces(pixels: Pixels): Promise<readonly Face[]>;
  /** The corners of pages, signs and screens, in fractions of the picture. The plainest first. */
  pages(pixels: Pixels): Promise<readonly Quad[]>;
}
