import type { Example } from '../sample-graphs.ts';

// prettier-ignore
const strokes = [
  { points: [[0.1, 0.2], [0.5, 0.6], [0.95, 0.3]], size: 0.2, feather: 0.6, flow: 0.9 },
  { points: [[0.8, 0.8]], size: 0.15, feather: 0.8, flow: 0.5 },
  { points: [[0.45, -0.1], [0.55, 1.1]], size: 0.1, feather: 1, flow: 0.7, erase: true },
];

export const example: Example = { params: { strokes } };
