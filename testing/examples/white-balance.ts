import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { kelvin: 4500 } };
