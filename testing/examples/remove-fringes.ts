import { FRINGES } from '../../src/core/filters/detail/remove-fringes.ts';
import type { MeasuredFringes } from '../../src/core/lens/measured-fringes.ts';
import type { Example } from '../sample-graphs.ts';

/** The catalogue's pictures have too few edges to measure. */
const fringes: MeasuredFringes = {
  red: { axis: [0.5, 0.5], magnification: [1.006] },
  blue: { axis: [0.4, 0.6], magnification: [0.997, 0, -0.003] },
};

export const example: Example = {
  params: {},
  providers: [{ kind: FRINGES, make: async () => fringes }],
};
