/** In lower case, without accents, and with one kind of dash and of space. */
export function plainText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('×', 'x')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether a lens's name holds every word and number of a query, in any order. */
export function matcherOf(query: string): (name: string) => boolean {
  const parts = (plainText(query).match(/\p{L}+|\d+(?:\.\d+)?/gu) ?? []).map(patternOf);
  return (name) => {
    const text = plainText(name);
    return parts.every((part) => part.test(text));
  };
}

/** A part must start a word or a number, so that "50" does not find every 150 and 250. */
function patternOf(part: string): RegExp {
  const before = /^\d/.test(part) ? String.raw`\d|\d\.` : String.raw`\p{L}(?<!mm)`;
  return new RegExp(`(?<!${before})${part.replace('.', String.raw`\.`)}`, 'u');
}
