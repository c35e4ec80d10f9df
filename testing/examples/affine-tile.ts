import type { Example } from '../sample-graphs.ts';

// A preview is softer along every edge, and its tolerance is for a picture with few of them.
export const example: Example = { params: { scale: 0.7 } };
