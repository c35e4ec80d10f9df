import { readFileSync } from 'node:fs';

/** The blocks of code in one language on a page of the manual, given by its path in the project. */
export function codeBlocks(page: string, language: string): string[] {
  const text = readFileSync(new URL(`../${page}`, import.meta.url), 'utf8');
  return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, named, code]) =>
    named === language && code ? code : [],
  );
}
