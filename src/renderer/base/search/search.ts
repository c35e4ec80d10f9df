import { SYNONYMS } from './synonyms.ts';

export interface Searchable {
  /** Its name, which is also the key to its everyday words. */
  readonly title: string;
  /** What it is listed as, where that says more than its name: "Add Sharpen". */
  readonly label?: string;
  readonly group: string;
  readonly description?: string;
}

/** What people put round the word that matters, as in "make the photo brighter". */
const FILLERS = new Set('a add an image it less make more my photo picture the too'.split(' '));

/** In lower case, without accents, and with one spelling for the words that have two. */
function wordsOf(text: string): string[] {
  const letters = text.toLowerCase().normalize('NFD').replaceAll(/\p{M}/gu, '');
  const spelt = letters
    .replaceAll('colou', 'colo')
    .replaceAll('gray', 'grey')
    .replaceAll(/(?<=\w{3})iz/g, 'is');
  return spelt.split(/[\s\p{P}]+/u).filter(Boolean);
}

const phraseOf = (text: string): string => wordsOf(text).join(' ');

/** So that "brighter", "brighten" and "brightness" all find "bright". */
function stemOf(text: string): string {
  return text.replaceAll(/(?<=\w{4})(ness|e?ning|ing|ier|er|en|ed|s|y)\b/g, '');
}

/** Tests of an item, from the best kind of match to the worst. */
function testsFor(query: string): (item: Searchable) => boolean[] {
  const typed = wordsOf(query);
  const meant = typed.filter((word) => !FILLERS.has(word));
  const words = meant.length > 0 ? meant : typed;
  const phrase = words.join(' ');

  function isIn(...texts: readonly string[]): boolean {
    const own = texts.flatMap(wordsOf);
    return words.every((word) => own.some((each) => each.startsWith(stemOf(word))));
  }

  return ({ title, label = title, group, description = '' }) => {
    const name = phraseOf(title);
    const everyday = SYNONYMS.get(title)?.map(phraseOf) ?? [];
    return [
      phraseOf(label) === typed.join(' '),
      stemOf(name) === stemOf(phrase),
      name.startsWith(`${phrase} `),
      everyday.some((each) => stemOf(each) === stemOf(phrase)),
      name.startsWith(phrase),
      everyday.some((each) => each.startsWith(phrase)),
      isIn(label),
      isIn(label, ...everyday),
      isIn(label, ...everyday, group, description),
      // "noise" in "Denoise", and scripts that put no spaces between words.
      name.includes(phrase),
    ];
  };
}

/** The matches, best first, and equals in the order given. An empty query matches everything. */
export function search<Item extends Searchable>(query: string, items: readonly Item[]): Item[] {
  if (query.trim() === '') return [...items];
  if (wordsOf(query).length === 0) return items.filter(({ title }) => title.includes(query.trim()));
  const testsOf = testsFor(query);
  return items
    .map((item) => ({ item, rank: testsOf(item).indexOf(true) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Whether a search would find something with this title and description. */
export function matchesQuery(query: string, title: string, description?: string): boolean {
  return search(query, [{ title, group: '', description }]).length > 0;
}
