import type { Example } from '../sample-graphs.ts';

export const example: Example = { params: { center: [0.4, 0.55], aspect: 1.5, angle: 25 } };
