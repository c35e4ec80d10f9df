import { number, point } from '../parameter.ts';
import { ANGLE, DISTANCE, INVERT } from './mask-parameters.ts';
import { defineShapeMask } from './shape-mask.ts';

const params = {
  center: point({ label: 'Centre', default: [0.5, 0.5] }),
  inner: number({ ...DISTANCE, label: 'Inner', default: 200 }),
  outer: number({ ...DISTANCE, label: 'Outer', default: 600 }),
  /** The ellipse's width over its height. `inner` and `outer` are measured along its height. */
  aspect: number({
    label: 'Aspect',
    default: 1,
    slider: [0.2, 3],
    range: [0.01, 100],
    step: 0.01,
    unit: 'factor',
  }),
  angle: ANGLE,
  invert: INVERT,
};

export const radialMask = defineShapeMask({
  name: 'radial-mask',
  title: 'Radial mask',
  description: 'Black inside a circle or ellipse, rising smoothly to white outside it.',
  params,
});
