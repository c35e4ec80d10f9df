import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { width: 0, height: 0, longEdge: 0, percent: 37 } };
