import type { Filter } from '../define.ts';
import { exposure } from './exposure.ts';
import { contrast } from './contrast.ts';

export const LIGHT_FILTERS: readonly Filter[] = [exposure, contrast];
