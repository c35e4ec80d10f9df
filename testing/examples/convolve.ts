import type { Example } from '../sample-graphs.ts';

export const example: Example = {
  params: {
    bias: 0.02,
    matrix: [
      [0, 1, -1, 0.5, 0],
      [0.25, -1, 1, 0, 0],
      [0, 0.5, 0, 0, -0.25],
    ],
  },
};
