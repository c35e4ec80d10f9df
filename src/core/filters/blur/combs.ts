/** Evenly spaced samples along a streak. */
export interface Comb {
  readonly teeth: number;
  /** As a share of the streak's length. */
  readonly spacing: number;
}

/**
 * Averaging by each comb in turn, from the widest, takes at least `samples` evenly along a streak:
 * each fills the gaps of the one before. So three passes of ten take a thousand.
 */
export function combsOver(samples: number, mostTeeth: number): Comb[] {
  if (samples <= 1) return [];
  const passes = Math.ceil(Math.log(samples) / Math.log(mostTeeth));
  const teeth = Math.min(Math.ceil(samples ** (1 / passes)), mostTeeth);
  return Array.from({ length: passes }, (_, pass) => ({ teeth, spacing: teeth ** -(pass + 1) }));
}
