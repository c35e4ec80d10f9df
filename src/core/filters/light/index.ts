import type { Filter } from '../define.ts';
import { autoTone } from './auto-tone.ts';
import { contrast } from './contrast.ts';
import { contrastStretch } from './contrast-stretch.ts';
import { curves } from './curves.ts';
import { equalize } from './equalize.ts';
import { exposure } from './exposure.ts';
import { histogramMatch } from './histogram-match.ts';
import { levels } from './levels.ts';
import { rawCurve } from './raw-curve.ts';
import { tone } from './tone.ts';
import { toneMap } from './tone-map.ts';

export const LIGHT_FILTERS: readonly Filter[] = [
  exposure,
  contrast,
  tone,
  levels,
  curves,
  rawCurve,
  toneMap,
  autoTone,
  contrastStretch,
  equalize,
  histogramMatch,
];
