import type { Filter } from '../define.ts';
import { radialMask } from './radial-mask.ts';

export const MASK_FILTERS: readonly Filter[] = [radialMask];
