import type { Filter } from '../define.ts';
import { crop } from './crop.ts';
import { flip } from './flip.ts';
import { resize } from './resize.ts';
import { rotate } from './rotate.ts';

export const GEOMETRY_FILTERS: readonly Filter[] = [crop, rotate, flip, resize];
