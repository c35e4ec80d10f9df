import type { Filter } from '../define.ts';
import { convolveMatrix } from './convolve.ts';
import { differenceOfGaussians } from './difference-of-gaussians.ts';
import { edges } from './edges.ts';
import { dilate, erode } from './morphology.ts';

export const EDGE_FILTERS: readonly Filter[] = [
  edges,
  differenceOfGaussians,
  dilate,
  erode,
  convolveMatrix,
];
