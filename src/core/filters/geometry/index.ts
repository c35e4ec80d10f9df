import type { Filter } from '../define.ts';
import { crop } from './crop.ts';
import { flip } from './flip.ts';
import { lensCorrection } from './lens-correction.ts';
import { lensProfile } from './lens-profile.ts';
import { perspectiveCorrect } from './perspective-correct.ts';
import { perspectiveTransform } from './perspective-transform.ts';
import { resize } from './resize.ts';
import { rotate } from './rotate.ts';
import { transform } from './transform.ts';

export const GEOMETRY_FILTERS: readonly Filter[] = [
  crop,
  rotate,
  flip,
  resize,
  transform,
  perspectiveCorrect,
  perspectiveTransform,
  lensProfile,
  lensCorrection,
];
