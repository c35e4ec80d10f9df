import type { Filter } from '../define.ts';
import { clarity } from './clarity.ts';
import { deconvolve } from './deconvolve.ts';
import { dehaze } from './dehaze.ts';
import { denoise } from './denoise.ts';
import { median } from './median.ts';
import { sharpen } from './sharpen.ts';

export const DETAIL_FILTERS: readonly Filter[] = [
  sharpen,
  clarity,
  dehaze,
  denoise,
  deconvolve,
  median,
];
