import type { Point } from '../geometry.ts';
import type { Polynomial } from './profile.ts';

export interface ChannelShift {
  /** In fractions of the photo. It is off centre in one that has been cropped. */
  readonly axis: Point;
  /** How many times further from the axis than green the channel lies. */
  readonly magnification: Polynomial;
}

/** Lateral chromatic aberration as a photo shows it. A channel that lies on green is left out. */
export interface MeasuredFringes {
  readonly red?: ChannelShift | undefined;
  readonly blue?: ChannelShift | undefined;
}
