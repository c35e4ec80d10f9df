export function percentile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(fraction * sorted.length))] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/**
 * Each contender's median milliseconds. They take turns, so that a busy moment on the machine falls
 * on all alike, and the first `warmUp` rounds do not count.
 */
export async function race<Name extends string>(
  contenders: Record<Name, (round: number) => Promise<unknown>>,
  { rounds, warmUp }: { rounds: number; warmUp: number },
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[];
  const times = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of names) {
      const start = performance.now();
      await contenders[name](round);
      if (round >= warmUp) times.get(name)?.push(performance.now() - start);
    }
  }
  const medians = [...times].map(([name, each]) => [name, median(each)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
