import type { Example } from '../sample-graphs.ts';

export const example: Example = {
  params: {
    topLeft: [0.2, 0.1],
    topRight: [0.85, 0.2],
    bottomRight: [0.9, 0.95],
    bottomLeft: [0.05, 0.8],
  },
  unthrown: ['find'],
};
