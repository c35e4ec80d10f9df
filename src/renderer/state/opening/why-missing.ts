import type { OpenedFile } from '../../../core/api/files.ts';

/** Follows the name of a file that a photo lacks. */
export function whyMissing({ isAdrift }: Pick<OpenedFile, 'isAdrift'>): string {
  return isAdrift ? 'cannot be reached from the browser' : 'cannot be found';
}
