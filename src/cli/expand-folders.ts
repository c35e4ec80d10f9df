import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { picturesAmong } from '../core/api/files.ts';
import { fileError, withFileErrors } from '../engine/files/file-error.ts';

/** The files as they were given, with each folder's pictures in its place, in the order of their names. */
export async function expandFolders(inputs: readonly string[]): Promise<string[]> {
  const pictures: string[] = [];
  for (const input of inputs) {
    const isFolder = (await stat(input).catch(() => undefined))?.isDirectory();
    pictures.push(...(isFolder ? await picturesIn(input) : [input]));
  }
  return pictures;
}

async function picturesIn(folder: string): Promise<string[]> {
  const entries = await withFileErrors('open', folder, () =>
    readdir(folder, { withFileTypes: true }),
  );
  const pictures = picturesAmong(entries.filter((entry) => !entry.isDirectory()));
  if (pictures.length === 0) throw fileError('open', folder, 'it holds no pictures');
  return pictures.map(({ name }) => join(folder, name));
}
