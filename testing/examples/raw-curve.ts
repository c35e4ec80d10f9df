import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { contrast: 1.6, white: 1 } };
