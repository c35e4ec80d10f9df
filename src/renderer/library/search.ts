/** Lower case, without accents, and with one spelling for the words that have two. */
function plain(text: string): string {
  const letters = text.toLowerCase().normalize('NFD').replaceAll(/\p{M}/gu, '');
  return letters.replaceAll('colour', 'color').replaceAll('grey', 'gray');
}

/** Whether each word of `query` is somewhere in `texts`. An empty query matches everything. */
export function matchesQuery(query: string, ...texts: readonly string[]): boolean {
  const searched = plain(texts.join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => searched.includes(word) || searched.includes(word.replace(/colou$/, 'colo')));
}
