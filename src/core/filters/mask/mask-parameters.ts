import { boolean, number } from '../parameter.ts';

export const INVERT = boolean({ label: 'Invert', default: false, role: 'invert' });

export const SHARE = { range: [0, 1], step: 0.01, unit: 'fraction' } as const;

export const DISTANCE = { slider: [0, 5000], range: [0, 100_000], step: 1, unit: 'px' } as const;

export const ANGLE = number({
  label: 'Angle',
  default: 0,
  slider: [-180, 180],
  range: [-360, 360],
  step: 1,
  unit: 'degrees',
  role: 'direction',
  around: 'center',
});
