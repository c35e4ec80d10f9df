import type { Filter } from '../define.ts';

export const SYSTEM_FILTERS: readonly Filter[] = [];
