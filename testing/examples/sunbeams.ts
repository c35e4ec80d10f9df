import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { rays: 24, length: 40 } };
