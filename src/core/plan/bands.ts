import type { Rect } from '../geometry.ts';
import type { Plan } from './pass.ts';

/** Large enough that planning a band costs little beside running it, and no larger. */
const BAND_PIXELS = 1 << 20;

/** Neighbouring bands both compute the rows that a blur reaches; this bounds the waste. */
const MAX_OVERHEAD = 1.5;

function workOf({ passes }: Plan): number {
  return passes.reduce((sum, { steps, target: { layout } }) => {
    return sum + steps.length * layout.rect.width * layout.rect.height;
  }, 0);
}

/** Cuts a picture into bands of rows, as thin as its widest filter allows. */
export function bandsOf(whole: Rect, planFor: (region: Rect) => Plan): Rect[] {
  const workPerRow = workOf(planFor(whole)) / whole.height;
  const isWasteful = (height: number): boolean => {
    const middle = { ...whole, y: whole.y + Math.floor((whole.height - height) / 2), height };
    return workOf(planFor(middle)) > MAX_OVERHEAD * workPerRow * height;
  };
  let height = Math.ceil(BAND_PIXELS / whole.width);
  while (height < whole.height && isWasteful(height)) height *= 2;

  const count = Math.ceil(whole.height / height);
  const edge = (index: number): number => Math.round((index * whole.height) / count);
  return Array.from({ length: count }, (_, index) => ({
    ...whole,
    y: whole.y + edge(index),
    height: edge(index + 1) - edge(index),
  }));
}
