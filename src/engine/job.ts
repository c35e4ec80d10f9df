/** How long work is followed and cancelled. */
export interface JobControls {
  readonly signal?: AbortSignal;
  /** Called with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** The controls for a part of a job, which takes its progress from `start` to `end`. */
export function stage(
  { signal, onProgress }: JobControls,
  start: number,
  end: number,
): JobControls {
  return { signal, onProgress: (fraction) => onProgress?.(start + fraction * (end - start)) };
}
