import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { secondaryScale: 0.8, bias: 0.05, min: 0, max: 1.2 } };
