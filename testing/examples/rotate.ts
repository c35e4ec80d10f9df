import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { angle: 17 } };
