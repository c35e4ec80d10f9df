import type { Example } from '../sample-graphs.ts';

export const example: Example = {
  params: { x: 0.13, y: 0.21, width: 0.61, height: 0.57, angle: 7 },
};
