import { readFile } from 'node:fs/promises';
import { checkReadable } from './access.ts';
import { fileError, withFileErrors } from './file-error.ts';

const MAX_MEGABYTES = 128;

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Lines come back ending in `\n`. */
export async function readText(path: string): Promise<string> {
  if ((await checkReadable(path)) > MAX_MEGABYTES * 1e6) {
    throw fileError('open', path, `it is larger than ${MAX_MEGABYTES} MB`);
  }
  const bytes = await withFileErrors('open', path, () => readFile(path));
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.replaceAll(/\r\n?/g, '\n');
  } catch (error) {
    // Guessing at a legacy code page would silently garble names and paths.
    throw fileError('open', path, 'it is not text in UTF-8 or UTF-16', error);
  }
}

/** Without a mark, UTF-16 shows in the zero byte of its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
