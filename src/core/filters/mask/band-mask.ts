import { number, point } from '../parameter.ts';
import { ANGLE, DISTANCE, INVERT } from './mask-parameters.ts';
import { defineShapeMask } from './shape-mask.ts';

const params = {
  center: point({ label: 'Centre', default: [0.5, 0.5] }),
  /** Both are measured from the line through the centre, which is level at an angle of 0. */
  inner: number({ ...DISTANCE, label: 'Inner', default: 100 }),
  outer: number({ ...DISTANCE, label: 'Outer', default: 400 }),
  angle: ANGLE,
  invert: INVERT,
};

export const bandMask = defineShapeMask({
  name: 'band-mask',
  title: 'Band mask',
  description: 'A tilt-shift strip: black along a line, rising smoothly to white on both sides.',
  params,
});
