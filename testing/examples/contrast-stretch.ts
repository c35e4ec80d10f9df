import type { Example } from '../sample-graphs.ts';

// Noise already reaches black and white, so much of it has to be given up.
export const example: Example = { params: { clip: 0.2 } };
