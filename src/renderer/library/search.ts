/** Lower case, without accents, and with one spelling for the words that have two. */
function plain(text: string): string {
  const letters = text.toLowerCase().normalize('NFD').replaceAll(/\p{M}/gu, '');
  return letters.replaceAll('colou', 'colo').replaceAll(/\bgray/g, 'grey');
}

/** Whether each word of `query` is somewhere in `texts`. An empty query matches everything. */
export function matchesQuery(query: string, ...texts: readonly string[]): boolean {
  const searched = plain(texts.join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => searched.includes(word));
}

interface Searchable {
  readonly title: string;
  readonly group: string;
  readonly description?: string;
}

/** The matches, best first: the very title, its start, any part of it, and then the rest. */
export function search<Item extends Searchable>(query: string, items: readonly Item[]): Item[] {
  const wanted = plain(query).trim();
  function rank({ title }: Item): number {
    const tests = [
      plain(title) === wanted,
      plain(title).startsWith(wanted),
      matchesQuery(query, title),
    ];
    return [...tests, true].indexOf(true);
  }
  return items
    .filter(({ title, group, description = '' }) => matchesQuery(query, title, group, description))
    .sort((a, b) => rank(a) - rank(b));
}
