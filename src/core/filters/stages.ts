/**
 * The steps of developing a photo, in the order in which they work best. A filter that names one in
 * its descriptor joins a chain at that place, and sees a RAW file's linear light, before its curve.
 * Every other filter comes after the last.
 */
export const STAGES = [
  'defects',
  'noise',
  'sharpness',
  'balance',
  'lens',
  'fringes',
  'repair',
  'light',
  'curve',
] as const;

export type Stage = (typeof STAGES)[number];

/** Whether it mends the photo, and so comes early on any. The other stages do only before a curve. */
export function isCorrection(stage: Stage | undefined): boolean {
  return stage !== undefined && !['balance', 'light', 'curve'].includes(stage);
}

/** A stage's place in the order. */
export function rankOf(stage: Stage | undefined): number {
  return stage ? STAGES.indexOf(stage) : STAGES.length;
}
