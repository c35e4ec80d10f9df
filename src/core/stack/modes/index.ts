import type { Mode } from '../series.ts';
import type { StackMode } from '../settings.ts';
import { max, mean, min } from './fold.ts';
import { median, sigma } from './rank.ts';

export const MODES: Readonly<Partial<Record<StackMode, Mode>>> = { median, mean, sigma, max, min };
