import type { Example } from '../sample-graphs.ts';

// Cells whose thin borders a small preview has pixels for.
export const example: Example = { params: { size: 40, time: 1.5 } };
