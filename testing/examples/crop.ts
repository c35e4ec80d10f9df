import type { Example } from '../sample-graphs.ts';

// Tall, so that every aspect trims the height, and the width still makes whole preview pixels.
export const example: Example = { params: { x: 0.3125, y: 0, width: 0.375, height: 1, angle: 4 } };
