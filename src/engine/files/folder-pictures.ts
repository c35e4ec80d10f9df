import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { picturesAmong } from '../../core/file-names.ts';
import { fileError, withFileErrors } from './file-error.ts';

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** The paths of the pictures directly inside, in the order of their names. None is an error. */
export async function picturesIn(folder: string): Promise<string[]> {
  const entries = await withFileErrors('open', folder, () =>
    readdir(folder, { withFileTypes: true }),
  );
  const pictures = picturesAmong(entries.filter((entry) => !entry.isDirectory()));
  if (pictures.length === 0) throw fileError('open', folder, 'it holds no pictures');
  return pictures.map(({ name }) => join(folder, name));
}

/** The files as they were given, with each folder's pictures in its place. */
export async function expandFolders(
  inputs: readonly string[],
  choose = (found: string[]): string[] => found,
): Promise<string[]> {
  const pictures: string[] = [];
  for (const input of inputs) {
    pictures.push(...((await isFolder(input)) ? choose(await picturesIn(input)) : [input]));
  }
  return pictures;
}
