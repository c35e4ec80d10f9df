import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { sigma: 1, iterations: 3 } };
