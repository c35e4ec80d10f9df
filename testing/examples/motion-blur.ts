import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { length: 9, angle: 25 } };
