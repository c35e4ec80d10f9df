import { airlight } from './airlight.ts';
import { gainMap, peak } from './hdr.ts';
import { grey } from './grey.ts';
import { histograms } from './histograms.ts';
import { fringes, lens, optics } from './lens.ts';
import { hotPixels } from './hot-pixels.ts';
import { lettering } from './lettering.ts';
import { lut } from './lut.ts';
import { noiseProfile } from './noise-profile.ts';
import { palette } from './palette.ts';
import { depthMap, photo } from './photo.ts';
import type { Provider } from './provider.ts';
import { stack } from './stack.ts';
import { tones } from './tones.ts';
import { faces, pages } from './vision.ts';

export const PROVIDERS: readonly Provider[] = [
  airlight,
  depthMap,
  faces,
  fringes,
  gainMap,
  grey,
  histograms,
  hotPixels,
  lens,
  lettering,
  lut,
  optics,
  noiseProfile,
  pages,
  palette,
  peak,
  photo,
  stack,
  tones,
];
