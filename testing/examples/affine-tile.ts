import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { scale: 0.3, angle: 15 } };
