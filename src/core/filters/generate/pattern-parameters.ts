import { rotation } from '../../affine.ts';
import type { Point } from '../../geometry.ts';
import { color, number, type ColorParameter, type NumberParameter } from '../parameter.ts';

export const SEED = number({
  label: 'Seed',
  default: 0,
  slider: [0, 99],
  range: [0, 1e6],
  step: 1,
});

/** In seconds. */
export const TIME = number({
  label: 'Time',
  role: 'clock',
  default: 0,
  slider: [0, 20],
  range: [0, 1e6],
  step: 0.01,
});

/** Seconds after which animated noise comes round to where it started. */
const LOOP = 20;

/** The share of its loop that animated noise has run. A float could not hold a long `time` finely. */
export function phaseOf(time: number): number {
  return (time / LOOP) % 1;
}

/** The width of a pattern's square, stripe or cell. */
export function cellSize(pixels: number, most: number = 1000): NumberParameter {
  const lengths = { slider: [1, most], range: [1, 10_000], unit: 'px' } as const;
  return number({ label: 'Size', default: pixels, step: 1, ...lengths });
}

export function pigment(label: string, hex: string): ColorParameter {
  return color({ label, default: hex, translucent: true });
}

/** The unit vector that points right, turned clockwise. */
export function directionOf(degrees: number): Point {
  const [cosine, sine] = rotation(degrees);
  return [cosine, sine];
}
