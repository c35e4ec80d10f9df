import type { Filter } from '../define.ts';
import { arithmetic } from './arithmetic.ts';
import { blend } from './blend.ts';
import { composite } from './composite.ts';
import { kernel } from './custom-kernel.ts';
import { mix } from './mix.ts';

export const COMBINE_FILTERS: readonly Filter[] = [blend, mix, composite, arithmetic, kernel];
