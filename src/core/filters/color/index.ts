import type { Filter } from '../define.ts';
import { whiteBalance } from './white-balance.ts';
import { saturation } from './saturation.ts';
import { selectiveHsl } from './selective-hsl.ts';

export const COLOR_FILTERS: readonly Filter[] = [whiteBalance, saturation, selectiveHsl];
