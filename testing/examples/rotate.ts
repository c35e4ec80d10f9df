import type { Example } from '../sample-graphs.ts';

// The angle of a 3-4-5 triangle, at which the new canvas makes whole preview pixels.
export const example: Example = { params: { angle: 36.87 } };
