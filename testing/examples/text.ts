import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { text: 'Tin', size: 18, angle: 10 } };
