// A browser hands over a dropped document with no path, and the paths in it are relative to where it
// lies. One that is byte for byte a document of the user's on this disk is read as if it lay there.

import { basename, join } from 'node:path';
import { fingerprintOfFile } from '../../engine/containers/fingerprint.ts';
import type { Host } from '../host.ts';
import type { DataStore } from './data-store.ts';
import { RECENT_FILE, SAVED_FILE } from './store-files.ts';
import { isUpload } from './uploads.ts';

const MOST_SAVED_DOCUMENTS = 2000;

export function noteSaved(store: DataStore, path: string, fingerprint: string): Promise<void> {
  return store.update(SAVED_FILE, (saved) => {
    const others = saved?.documents.filter((each) => each.fingerprint !== fingerprint) ?? [];
    return { documents: [{ fingerprint, path }, ...others].slice(0, MOST_SAVED_DOCUMENTS) };
  });
}

/** Where an uploaded document was saved, if that is known. */
export async function homeOfUpload(
  store: DataStore,
  host: Host,
  upload: string,
  fingerprint: string,
): Promise<string | undefined> {
  const saved = (await store.read(SAVED_FILE))?.documents;
  const noted = saved?.find((each) => each.fingerprint === fingerprint);
  if (noted) return noted.path;

  const name = basename(upload);
  const recent = (await store.read(RECENT_FILE))?.paths ?? [];
  const places = recent.filter((path) => basename(path) === name && !isUpload(host, path));
  if (host.documentFolder) places.push(join(host.documentFolder, name));
  for (const path of places) {
    if (fingerprint === (await fingerprintOfFile(path).catch(() => undefined))) return path;
  }
  return undefined;
}
