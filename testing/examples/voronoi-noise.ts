import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { size: 5, time: 1.5 } };
