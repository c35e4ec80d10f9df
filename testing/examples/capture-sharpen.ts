import type { Example } from '../sample-graphs.ts';

/** The catalogue's pictures are all noise, which masking would leave alone. */
export const example: Example = { params: { masking: 0 } };
