import type { Example } from '../sample-graphs.ts';

const strokes = [
  {
    points: [
      [0.3, 0.3],
      [0.45, 0.5],
      [0.6, 0.45],
    ],
    size: 0.3,
    flow: 0.8,
  },
  {
    points: [
      [0.6, 0.2],
      [0.6, 0.6],
    ],
    size: 0.2,
    flow: 0.3,
    erase: true,
  },
  {
    points: [
      [0.55, 0.7],
      [0.5, 0.5],
    ],
    size: 0.25,
    flow: 1,
  },
];

export const example: Example = { params: { strokes } };
