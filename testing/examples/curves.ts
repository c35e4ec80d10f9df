import type { Example } from '../sample-graphs.ts';

// prettier-ignore
export const example: Example = {
  params: { master: [[0, 0], [0.25, 0.18], [0.7, 0.8], [1, 1]], blue: [[0, 0.1], [1, 0.9]] },
};
