import type { Example } from '../sample-graphs.ts';

// Cells that a small preview has pixels for.
export const example: Example = { params: { size: 14, time: 1.5 } };
