import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { amount: 0.3, center: [0.2, 0.4] } };
