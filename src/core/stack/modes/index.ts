import type { Mode } from '../series.ts';
import type { StackMode } from '../settings.ts';
import { exposure } from './exposure.ts';
import { focus } from './focus.ts';
import { max, mean, min } from './fold.ts';
import { hdr } from './hdr.ts';
import { median, sigma } from './rank.ts';

export const MODES: Readonly<Record<StackMode, Mode>> = {
  median,
  mean,
  sigma,
  max,
  min,
  exposure,
  hdr,
  focus,
};
