import type { JobControls } from '../engine/types.ts';

/** The controls for a part of a job, which takes its progress from `start` to `end`. */
export function stage(
  { signal, onProgress }: JobControls,
  start: number,
  end: number,
): JobControls {
  return { signal, onProgress: (fraction) => onProgress?.(start + fraction * (end - start)) };
}
