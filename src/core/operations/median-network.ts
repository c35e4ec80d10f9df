type Exchange = readonly [low: number, high: number];

/** Batcher's merge exchange (Knuth, The Art of Computer Programming, algorithm 5.2.2 M). */
function sortingNetwork(count: number): Exchange[] {
  const exchanges: Exchange[] = [];
  const top = 2 ** (Math.ceil(Math.log2(count)) - 1);
  for (let bit = top; bit >= 1; bit /= 2) {
    for (let limit = 2 * top; limit > bit; limit /= 2) {
      const [gap, wanted] = limit > top ? [bit, 0] : [limit - bit, bit];
      for (let low = 0; low + gap < count; low++) {
        if ((low & bit) === wanted) exchanges.push([low, low + gap]);
      }
    }
  }
  return exchanges;
}

/** The pairs of places to put in order, so that the middle of `count` values is their median. */
export function medianNetwork(count: number): Exchange[] {
  const matters = new Set([count >> 1]);
  const needed: Exchange[] = [];
  for (const [low, high] of sortingNetwork(count).toReversed()) {
    if (!matters.has(low) && !matters.has(high)) continue;
    matters.add(low).add(high);
    needed.push([low, high]);
  }
  return needed.toReversed();
}
