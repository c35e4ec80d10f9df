import type { Filter } from '../define.ts';
import { captureSharpen } from './capture-sharpen.ts';
import { clarity } from './clarity.ts';
import { deconvolve } from './deconvolve.ts';
import { defringe } from './defringe.ts';
import { dehaze } from './dehaze.ts';
import { denoise } from './denoise.ts';
import { hotPixels } from './hot-pixels.ts';
import { median } from './median.ts';
import { removeFringes } from './remove-fringes.ts';
import { sharpen } from './sharpen.ts';
import { texture } from './texture.ts';

export const DETAIL_FILTERS: readonly Filter[] = [
  sharpen,
  texture,
  clarity,
  dehaze,
  denoise,
  hotPixels,
  captureSharpen,
  removeFringes,
  defringe,
  deconvolve,
  median,
];
