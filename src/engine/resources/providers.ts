import { airlight } from './airlight.ts';
import { gainMap, peak } from './hdr.ts';
import { histograms } from './histograms.ts';
import { fringes, lens, optics } from './lens.ts';
import { lettering } from './lettering.ts';
import { lut } from './lut.ts';
import { palette } from './palette.ts';
import { depthMap, photo } from './photo.ts';
import type { Provider } from './provider.ts';
import { stack } from './stack.ts';
import { faces, pages } from './vision.ts';

export const PROVIDERS: readonly Provider[] = [
  airlight,
  depthMap,
  faces,
  fringes,
  gainMap,
  histograms,
  lens,
  lettering,
  lut,
  optics,
  pages,
  palette,
  peak,
  photo,
  stack,
];
