import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { radius: 17.5 } };
