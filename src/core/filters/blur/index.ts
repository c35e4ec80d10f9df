import type { Filter } from '../define.ts';
import { bloom } from './bloom.ts';
import { boxBlur } from './box-blur.ts';
import { colorDirectedBlur } from './color-directed-blur.ts';
import { gaussianBlur } from './gaussian-blur.ts';
import { lensBlur } from './lens-blur.ts';
import { motionBlur } from './motion-blur.ts';
import { variableBlur } from './variable-blur.ts';
import { zoomBlur } from './zoom-blur.ts';

export const BLUR_FILTERS: readonly Filter[] = [
  gaussianBlur,
  variableBlur,
  lensBlur,
  boxBlur,
  motionBlur,
  zoomBlur,
  colorDirectedBlur,
  bloom,
];
