import type { Filter } from '../define.ts';
import { twirl } from './twirl.ts';

export const DISTORT_FILTERS: readonly Filter[] = [twirl];
