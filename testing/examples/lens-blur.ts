import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { radius: 9, focus: 0.4, angle: 10 } };
