import type { Filter } from '../define.ts';
import { coreImage } from './core-image.ts';

export const SYSTEM_FILTERS: readonly Filter[] = [coreImage];
