import { createHash } from 'node:crypto';
import { rm, rmdir } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { isTaken } from '../../engine/files/access.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import type { Host } from '../host.ts';
import { makePrivateFolder } from './data-store.ts';

const HASH_DIGITS = 32;
const HASH = new RegExp(`^[\\da-f]{${HASH_DIGITS}}$`);

function uploadsFolder({ dataFolder }: Host): string {
  return join(dataFolder, 'uploads');
}

/** Keeps the bytes under their hash, so that the same file always gets the same lasting path. */
export async function keepUpload(
  host: Host,
  name: string,
  bytes: Uint8Array,
): Promise<{ path: string; isNew: boolean }> {
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, HASH_DIGITS);
  const path = join(uploadsFolder(host), hash, name);
  const isNew = !(await isTaken(path));
  if (isNew) {
    await makePrivateFolder(dirname(path));
    await writeAtomically(path, [bytes], { force: true });
  }
  return { path, isNew };
}

export async function discardUpload(path: string): Promise<void> {
  await rm(path, { force: true });
  // The folder stays if it also holds these bytes under another name.
  await rmdir(dirname(path)).catch(() => undefined);
}

export function isUpload(host: Host, path: string): boolean {
  return path.startsWith(uploadsFolder(host) + sep);
}

/** Where an uploaded photo or LUT would be, if `path` ends as theirs do. The rest does not count. */
export function asUpload(host: Host, path: string): string | undefined {
  const [folder = '', hash = '', name = ''] = path.split(sep).slice(-3);
  return folder === 'uploads' && HASH.test(hash)
    ? join(uploadsFolder(host), hash, name)
    : undefined;
}
