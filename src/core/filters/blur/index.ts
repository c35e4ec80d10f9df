import type { Filter } from '../define.ts';
import { gaussianBlur } from './gaussian-blur.ts';
import { lensBlur } from './lens-blur.ts';
import { variableBlur } from './variable-blur.ts';
import { sharpen } from './sharpen.ts';

export const BLUR_FILTERS: readonly Filter[] = [gaussianBlur, variableBlur, lensBlur, sharpen];
