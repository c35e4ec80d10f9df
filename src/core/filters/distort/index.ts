import type { Filter } from '../define.ts';
import { affineTile } from './affine-tile.ts';
import { bigEyes } from './big-eyes.ts';
import { bump } from './bump.ts';
import { displace } from './displace.ts';
import { liquify } from './liquify.ts';
import { ripple } from './ripple.ts';
import { tangentWarp } from './tangent-warp.ts';
import { twirl } from './twirl.ts';

export const DISTORT_FILTERS: readonly Filter[] = [
  bump,
  twirl,
  ripple,
  displace,
  affineTile,
  tangentWarp,
  liquify,
  bigEyes,
];
