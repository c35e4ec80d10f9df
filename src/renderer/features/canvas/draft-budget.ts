/** Until a frame has been timed. */
export const FIRST_DRAFT_BYTES = 5_000_000;

const SMOOTH_MILLISECONDS = 20;

/**
 * Each size of draft, and the milliseconds that it may take before the next is used. The sizes are
 * few, so that the engine's cache still holds from one drag to the next. Down to an eighth, they buy
 * 50 frames a second; the last looks coarse, and only keeps a slow filter from lagging.
 */
const SIZES = [
  ...[8, 4, 2, 1, 1 / 2].map((share) => ({ share, milliseconds: SMOOTH_MILLISECONDS })),
  { share: 1 / 4, milliseconds: 15 },
  { share: 1 / 8, milliseconds: 50 },
  { share: 1 / 16, milliseconds: Infinity },
].map(({ share, milliseconds }) => ({ bytes: share * FIRST_DRAFT_BYTES, milliseconds }));
const SMALLEST = Math.min(...SIZES.map(({ bytes }) => bytes));
/** A drag starts no smaller. Smaller frames are mostly overhead, and would keep each other small. */
export const LEAST_FIRST_BYTES = FIRST_DRAFT_BYTES / 8;
const SAMPLES = 9;
const LAG_MILLISECONDS = 100;

/** What the latest frames took from asking to painting, less any wait that a smaller one would share. */
export type Pace = readonly { readonly bytes: number; readonly milliseconds: number }[];

/** A tiny frame is nearly all overhead, and so says nothing of larger ones. */
export function withFrame(pace: Pace, bytes: number, milliseconds: number): Pace {
  return bytes < SMALLEST / 2 ? pace : [...pace, { bytes, milliseconds }].slice(-SAMPLES);
}

/**
 * The bytes that a draft may take, if this machine is to keep up with the pointer. `full` is the size
 * of the frame that a draft stands for.
 */
export function draftBudget(pace: Pace, full: number = Infinity): number {
  const last = pace.at(-1);
  if (!last) return FIRST_DRAFT_BYTES;
  // Small drafts are much overhead, so the full frame that ends their drag can prove them too timid.
  if (last.bytes >= full && last.milliseconds <= SMOOTH_MILLISECONDS) return Infinity;
  const rates = pace.map(({ bytes, milliseconds }) => milliseconds / bytes);
  const median = rates.toSorted((a, b) => a - b)[(pace.length - 1) >> 1] ?? 0;
  return SIZES.find(({ bytes, milliseconds }) => bytes * median <= milliseconds)?.bytes ?? SMALLEST;
}

/** The last two frames, if both were so slow that the drag should not go on at their size. */
export function laggingFrames(pace: Pace): Pace | undefined {
  const slow = pace.slice(-2).filter(({ milliseconds }) => milliseconds > LAG_MILLISECONDS);
  return slow.length === 2 ? slow : undefined;
}
