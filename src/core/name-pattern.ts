import { fileNameSchema } from './api/files.ts';
import { stemOf } from './file-names.ts';

const FIELD = /\{([^{}]*)\}/g;

export interface Named {
  /** The photo's file name. */
  readonly name: string;
  /** Its place in the batch, from 0. */
  readonly index: number;
  readonly count: number;
}

/** What is wrong with a pattern for the names of a batch, as a sentence. */
export function patternFault(pattern: string): string | undefined {
  const unknown = [...pattern.matchAll(FIELD)].find(
    ([, field]) => field !== 'name' && field !== 'number',
  );
  if (unknown) return `A name can hold {name} and {number}, but not ${unknown[0]}.`;
  if (!fileNameSchema.safeParse(pattern.trim()).success)
    return 'Give the files a short name with no “/” in it.';
  return undefined;
}

/** Without an extension. Numbers count from 1, with the zeros that make them sort. */
export function filledPattern(pattern: string, { name, index, count }: Named): string {
  const number = String(index + 1).padStart(String(count).length, '0');
  return pattern.trim().replaceAll(FIELD, (_, field) => (field === 'name' ? stemOf(name) : number));
}
