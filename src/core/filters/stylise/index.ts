import { causticRefraction } from './caustic-refraction.ts';
import { cmykMisregistration } from './cmyk-misregistration.ts';
import { compoundEye } from './compound-eye.ts';
import { grain } from './grain.ts';
import { halftone } from './halftone.ts';
import { normalMap } from './normal-map.ts';
import { pixellate } from './pixellate.ts';
import { polarPixellate } from './polar-pixellate.ts';
import { refractedText } from './refracted-text.ts';
import { vignette } from './vignette.ts';

export const STYLISE_FILTERS = [
  vignette,
  grain,
  halftone,
  cmykMisregistration,
  pixellate,
  polarPixellate,
  compoundEye,
  refractedText,
  causticRefraction,
  normalMap,
];
