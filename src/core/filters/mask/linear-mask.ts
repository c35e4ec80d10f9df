import { point } from '../parameter.ts';
import { INVERT } from './mask-parameters.ts';
import { defineShapeMask } from './shape-mask.ts';

const params = {
  start: point({ label: 'Start', default: [0.5, 0.6], role: 'gradient-start' }),
  end: point({ label: 'End', default: [0.5, 0.2], role: 'gradient-end' }),
  invert: INVERT,
};

export const linearMask = defineShapeMask({
  name: 'linear-mask',
  title: 'Linear mask',
  description: 'A graduated filter: black up to its start, rising smoothly to white at its end.',
  params,
});
