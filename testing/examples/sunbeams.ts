import type { Example } from '../sample-graphs.ts';

// Few enough that a small preview has pixels for each.
export const example: Example = { params: { rays: 4, length: 25 } };
