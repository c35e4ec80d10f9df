import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';

/** Changes whenever the file does. One that cannot be looked at is left for its reader, which words the error. */
export async function versionOf(path: string): Promise<string> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : 'unreadable';
}

/** For keeping what was read from a file. All its versions' keys start alike. */
export async function fileKeyOf(path: string): Promise<string> {
  return `${resolve(path)}\0${await versionOf(path)}`;
}
