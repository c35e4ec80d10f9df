// Copies of files that came with no path, each in a folder named by its fingerprint. A folder is
// "loose" while an empty file beside it says so, by whose time it was last used. Only loose ones are
// ever pruned. One stops being loose when a document that names it is saved or opened, since that may then be
// anywhere; and those of Tintype 0.1.0, which kept no such account, never were.

import { readdir, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join, sep } from 'node:path';
import { stemOf } from '../../core/file-names.ts';
import { freeName } from '../../core/free-name.ts';
import { isTaken } from '../../engine/files/access.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import { withFileErrors } from '../../engine/files/file-error.ts';
import { fingerprintOfBytes, fingerprintOfFile } from '../../engine/containers/fingerprint.ts';
import type { Host } from '../host.ts';
import { makePrivateFolder } from './data-store.ts';
import { FOLDERS } from './store-files.ts';

const HASH = /^[\da-f]{32}$/;
const LOOSE = '.loose';

function uploadsFolder({ dataFolder }: Host): string {
  return join(dataFolder, FOLDERS.uploads);
}

/**
 * Keeps the bytes under their hash, so that the same file always gets the same lasting path. With
 * `apart`, a name that these bytes already have gains a number instead.
 */
export async function storeUpload(
  host: Host,
  name: string,
  bytes: Uint8Array,
  { apart = false }: { readonly apart?: boolean } = {},
): Promise<{ path: string; isNew: boolean }> {
  const hash = fingerprintOfBytes(bytes);
  const folder = join(uploadsFolder(host), hash);
  const path = join(folder, apart ? await freeNameIn(folder, name) : name);
  const isFirst = !(await isTaken(folder));
  await noteUse(host, path);
  const isNew = !(await isTaken(path));
  if (isNew || hash !== (await fingerprintOfFile(path).catch(() => undefined))) {
    await makePrivateFolder(folder);
    if (isFirst) await withFileErrors('write', path, () => writeFile(folder + LOOSE, ''));
    await writeAtomically(path, [bytes], { force: true });
  }
  return { path, isNew };
}

async function freeNameIn(folder: string, name: string): Promise<string> {
  const taken = await readdir(folder).catch(() => []);
  return freeName(stemOf(name), new Set(taken.map(stemOf))) + extname(name);
}

export async function discardUpload(path: string): Promise<void> {
  const folder = dirname(path);
  await rm(path, { force: true });
  // The folder stays if it also holds these bytes under another name.
  await rmdir(folder).then(
    () => rm(folder + LOOSE, { force: true }),
    () => undefined,
  );
}

/** Puts off the pruning of an upload. Any other path is passed over. */
export async function noteUse(host: Host, path: string): Promise<void> {
  if (!isUpload(host, path)) return;
  await utimes(dirname(path) + LOOSE, new Date(), new Date()).catch(() => undefined);
}

/** The uploads among the paths are kept for good. */
export async function pinUploads(host: Host, paths: readonly string[]): Promise<void> {
  for (const path of paths.filter((each) => isUpload(host, each))) {
    // Where the mark cannot be removed, neither can the upload.
    await rm(dirname(path) + LOOSE).catch(() => undefined);
  }
}

/** The hashes of the loose uploads that were last used before `time`. */
export async function idleUploads(host: Host, time: number): Promise<string[]> {
  const idle: string[] = [];
  for (const name of await readdir(uploadsFolder(host)).catch(() => [])) {
    const hash = basename(name, LOOSE);
    if (hash !== name && HASH.test(hash) && (await isIdle(host, hash, time))) idle.push(hash);
  }
  return idle;
}

/** Unless it has been used or pinned since `time`. */
export async function removeIdleUpload(host: Host, hash: string, time: number): Promise<void> {
  if (!(await isIdle(host, hash, time))) return;
  const folder = join(uploadsFolder(host), hash);
  await rm(folder, { recursive: true, force: true });
  await rm(folder + LOOSE, { force: true });
}

async function isIdle(host: Host, hash: string, time: number): Promise<boolean> {
  const mark = await stat(join(uploadsFolder(host), hash + LOOSE)).catch(() => undefined);
  return mark !== undefined && mark.mtimeMs < time;
}

export function isUpload(host: Host, path: string): boolean {
  return path.startsWith(uploadsFolder(host) + sep);
}

/** Where an uploaded photo or LUT would be, if `path` ends as theirs do. The rest does not count. */
export function asUpload(host: Host, path: string): string | undefined {
  const [folder = '', hash = '', name = ''] = path.split(sep).slice(-3);
  return folder === FOLDERS.uploads && HASH.test(hash)
    ? join(uploadsFolder(host), hash, name)
    : undefined;
}
