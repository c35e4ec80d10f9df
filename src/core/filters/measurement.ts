import type { Encoding } from '../operations/output.ts';
import type { Pixels } from '../pixels.ts';
import type { Vision } from '../vision.ts';

/** Pictures are measured at this long edge, or at their own size if that is smaller. */
export const MEASURED_EDGE = 1024;

export const MEASURED_ENCODING: Encoding = { profile: 'srgb', depth: 16, alpha: 'always' };

/** The nearest of 0 to `last` to a measured sample. `Math.round` is several times slower. */
export function binOf(sample: number, last: number): number {
  return (sample * (last / 65535) + 0.5) | 0;
}

/** Something worked out from all of a picture's pixels, such as its histogram. */
export interface Measurement<Result> {
  /** Results are remembered by this and the picture, so it must name every setting that matters. */
  readonly name: string;
  readonly of: (pixels: Pixels, vision: Vision) => Result | Promise<Result>;
  /**
   * Goes a share of the way from one frame's result to the next's, so that a clip does not flicker.
   * Without it each frame has its own, as it must for a thing that moves.
   */
  follow?(before: Result, now: Result, share: number): Result;
}
