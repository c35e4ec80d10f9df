import { number, type NumberParameter } from '../parameter.ts';

/** How far a filter reaches, which at 0 leaves the picture alone. */
export function reach(
  label: string,
  { usual, slider, most }: { usual: number; slider: number; most: number },
): NumberParameter {
  return number({
    label,
    default: usual,
    neutral: 0,
    slider: [0, slider],
    range: [0, most],
    step: 0.1,
    unit: 'px',
  });
}
