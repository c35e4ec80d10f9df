import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { luma: 100, chroma: 100 } };
