/** The name that `typed` most likely misspells, if any is near enough. */
export function closestName(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase();
  const [best] = names
    .map((name) => ({ name, distance: editDistance(wanted, name.toLowerCase()) }))
    .toSorted((a, b) => a.distance - b.distance);
  return best && best.distance <= Math.ceil(wanted.length / 3) ? best.name : undefined;
}

/** Levenshtein distance, a row at a time. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    let left = row + 1;
    const rest = above.slice(1).map((up, column) => {
      const replaced = (above[column] ?? 0) + (a[row] === b[column] ? 0 : 1);
      return (left = Math.min(left + 1, up + 1, replaced));
    });
    above = [row + 1, ...rest];
  }
  return above[b.length] ?? 0;
}
