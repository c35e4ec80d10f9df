import type { Example } from '../sample-graphs.ts';

export const example: Example = {
  params: {
    eyes: [
      [
        [0.35, 0.45],
        [0.6, 0.5],
      ],
    ],
  },
};
