import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { size: 15, time: 1.5 } };
