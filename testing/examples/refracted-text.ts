import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { text: 'Tin\ntype', size: 30 } };
