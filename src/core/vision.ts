import type { Point } from './geometry.ts';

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
