import { HOT_PIXELS } from '../../src/core/filters/detail/hot-pixels.ts';
import { defineProvider } from '../../src/engine/resources/provider.ts';
import type { Example } from '../sample-graphs.ts';

/** The catalogue's pictures have no hot pixel, so they are told of some. */
const planted = defineProvider({
  kind: HOT_PIXELS,
  make: async () =>
    [3, 7, 30, 65, 260].map((x) => ({
      prominence: 5,
      mends: [[x, x % 29, 0.2, 0.2, 0.2] as const],
    })),
});

export const example: Example = { params: {}, providers: [planted] };
