import type { Filter } from '../define.ts';
import { arithmetic } from './arithmetic.ts';
import { blend } from './blend.ts';
import { composite } from './composite.ts';
import { kernel } from './kernel.ts';

export const COMBINE_FILTERS: readonly Filter[] = [blend, composite, arithmetic, kernel];
