import type { Filter } from '../define.ts';
import { blackWhite } from './black-white.ts';
import { channelMixer } from './channel-mixer.ts';
import { channelSwap } from './channel-swap.ts';
import { cmykLevels } from './cmyk-levels.ts';
import { colorGrade } from './color-grade.ts';
import { gradientMap } from './gradient-map.ts';
import { hueRotate } from './hue-rotate.ts';
import { invert } from './invert.ts';
import { lut } from './lut.ts';
import { monochrome } from './monochrome.ts';
import { palette } from './palette.ts';
import { posterize } from './posterize.ts';
import { saturation } from './saturation.ts';
import { selectiveHsl } from './selective-hsl.ts';
import { sepia } from './sepia.ts';
import { threshold } from './threshold.ts';
import { vibrance } from './vibrance.ts';
import { whiteBalance } from './white-balance.ts';

export const COLOR_FILTERS: readonly Filter[] = [
  whiteBalance,
  vibrance,
  saturation,
  selectiveHsl,
  colorGrade,
  hueRotate,
  lut,
  blackWhite,
  monochrome,
  sepia,
  gradientMap,
  channelMixer,
  channelSwap,
  cmykLevels,
  invert,
  posterize,
  threshold,
  palette,
];
