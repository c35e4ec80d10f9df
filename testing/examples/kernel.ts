import type { Example } from '../sample-graphs.ts';

export const example: Example = {
  params: { expression: 'amount = slider(0.7); mix(color, color * second, amount * uv.x)' },
};
