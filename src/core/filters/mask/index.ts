import type { Filter } from '../define.ts';
import { bandMask } from './band-mask.ts';
import { brushMask } from './brush-mask.ts';
import { colorMask } from './color-mask.ts';
import { combineMasks } from './combine-masks.ts';
import { depthMask } from './depth-mask.ts';
import { linearMask } from './linear-mask.ts';
import { luminanceMask } from './luminance-mask.ts';
import { radialMask } from './radial-mask.ts';
import { refineMask } from './refine-mask.ts';

export const MASK_FILTERS: readonly Filter[] = [
  radialMask,
  linearMask,
  bandMask,
  brushMask,
  luminanceMask,
  colorMask,
  depthMask,
  combineMasks,
  refineMask,
];
