import { isFolder, picturesIn } from '../engine/files/folder-pictures.ts';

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
