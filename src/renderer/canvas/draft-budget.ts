/** Copying a frame to the window costs more than rendering it, so moving frames are kept to this. */
export const MAX_DRAFT_BYTES = 5_000_000;

/** Few sizes, so that the engine's cache still holds from one drag to the next. */
const BUDGETS = [1, 1 / 2, 1 / 4].map((share) => share * MAX_DRAFT_BYTES);
const SMALLEST = Math.min(...BUDGETS);
/** 50 frames a second. */
const FRAME_MILLISECONDS = 20;
const SAMPLES = 9;

/** The milliseconds a byte that the latest frames took, from asking to painting. */
export type Pace = readonly number[];

/** A tiny frame is nearly all overhead, and so says nothing of larger ones. */
export function withFrame(pace: Pace, bytes: number, milliseconds: number): Pace {
  return bytes < SMALLEST / 2 ? pace : [...pace, milliseconds / bytes].slice(-SAMPLES);
}

/** The bytes that a draft may take, if this machine is to keep up with the pointer. */
export function draftBudget(pace: Pace): number {
  const median = pace.toSorted((a, b) => a - b)[(pace.length - 1) >> 1] ?? 0;
  return BUDGETS.find((bytes) => bytes * median <= FRAME_MILLISECONDS) ?? SMALLEST;
}
