import { LENS } from '../../src/core/filters/geometry/lens-profile.ts';
import type { FoundLens } from '../../src/core/lens/found-lens.ts';
import type { Example } from '../sample-graphs.ts';

/** A kit zoom at its widest, but with fringes that are large enough to show in a tiny picture. */
const found: FoundLens = {
  profile: {
    distortion: [1.03, 0, -0.1, 0.02],
    fringes: { red: [1.004], blue: [0.998, 0, -0.003] },
    vignetting: [1, 0, -0.5, 0, -0.2],
  },
  corrected: [],
  unmeasured: [],
  notices: [],
};

export const example: Example = {
  params: {},
  providers: [{ kind: LENS, make: async () => found }],
};
