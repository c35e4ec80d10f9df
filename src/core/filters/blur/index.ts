import type { Filter } from '../define.ts';
import { bloom } from './bloom.ts';
import { boxBlur } from './box-blur.ts';
import { clarity } from './clarity.ts';
import { colorDirectedBlur } from './color-directed-blur.ts';
import { convolveMatrix } from './convolve.ts';
import { deconvolve } from './deconvolve.ts';
import { dehaze } from './dehaze.ts';
import { denoise } from './denoise.ts';
import { differenceOfGaussians } from './difference-of-gaussians.ts';
import { edges } from './edges.ts';
import { gaussianBlur } from './gaussian-blur.ts';
import { lensBlur } from './lens-blur.ts';
import { median } from './median.ts';
import { dilate, erode } from './morphology.ts';
import { motionBlur } from './motion-blur.ts';
import { sharpen } from './sharpen.ts';
import { variableBlur } from './variable-blur.ts';
import { zoomBlur } from './zoom-blur.ts';

export const BLUR_FILTERS: readonly Filter[] = [
  sharpen,
  clarity,
  dehaze,
  denoise,
  deconvolve,
  median,
  gaussianBlur,
  variableBlur,
  lensBlur,
  boxBlur,
  motionBlur,
  zoomBlur,
  colorDirectedBlur,
  bloom,
  edges,
  differenceOfGaussians,
  dilate,
  erode,
  convolveMatrix,
];
