import { constants, type BigIntStats } from 'node:fs';
import { access, lstat, realpath, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FileExistsError, fileError, withFileErrors } from './file-error.ts';

/** The size of an ordinary file with something in it; anything else is refused. */
export async function checkReadable(path: string): Promise<number> {
  const stats = await withFileErrors('open', path, () => stat(path));
  if (stats.isDirectory()) throw fileError('open', path, 'it is a folder');
  if (!stats.isFile()) throw fileError('open', path, 'it is not an ordinary file');
  if (stats.size === 0) throw fileError('open', path, 'it is empty');
  return stats.size;
}

/** Refuses what a write would fail on. Returns where it will land: a link stays a link. */
export function checkWritable(path: string, force: boolean): Promise<string> {
  return withFileErrors('write', path, async () => {
    const existing = await statIfPresent(path);
    if (existing?.isDirectory()) throw fileError('write', path, 'it is a folder');
    if (existing?.isFile() === false) throw fileError('write', path, 'it is not an ordinary file');
    if (!force && (await isTaken(path))) throw new FileExistsError(path);

    const destination = existing ? await realpath(path) : path;
    // The trailing separator makes a file in the folder's place an error too.
    await access(join(dirname(destination), '/'), constants.W_OK);
    return destination;
  });
}

/** Asks the disk rather than comparing names, so it sees through links and letter case. */
export async function checkNotAnInput(path: string, inputPaths: readonly string[]): Promise<void> {
  const file = await statIfPresent(path);
  if (!file) return;
  const inputs = await Promise.all(inputPaths.map(statIfPresent));
  if (inputs.some((input) => input?.dev === file.dev && input.ino === file.ino)) {
    throw fileError('write', path, 'it is an input, and originals are never replaced');
  }
}

/** Whether anything has this name, even a link that leads nowhere. */
export function isTaken(path: string): Promise<boolean> {
  return lstat(path).then(
    () => true,
    () => false,
  );
}

function statIfPresent(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}
