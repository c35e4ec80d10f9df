import type { Filter } from '../define.ts';
import { bandMask } from './band-mask.ts';
import { brushMask } from './brush-mask.ts';
import { linearMask } from './linear-mask.ts';
import { radialMask } from './radial-mask.ts';

export const MASK_FILTERS: readonly Filter[] = [radialMask, linearMask, bandMask, brushMask];
