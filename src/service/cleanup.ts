// What a host does for the data folder as it starts. None of it is needed for anything to work.

import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isDocumentName } from '../core/file-names.ts';
import { clearAbandonedDrafts } from '../engine/files/drafts.ts';
import { fingerprintOfPicture } from '../engine/containers/fingerprint.ts';
import type { Context } from './context.ts';
import { pathsInUse } from './shared-session.ts';
import type { DataStore } from './storage/data-store.ts';
import { recordFileOf, recordNameOf } from './autosave/edit-record.ts';
import { unsavedStacksIn } from './storage/unsaved-stacks.ts';
import { FOLDERS, RECENT_FILE, SESSION_FILE, SETTINGS_FILE } from './storage/store-files.ts';
import { idleUploads, removeIdleUpload } from './storage/uploads.ts';

/** How long a discarded stack, and an upload that nothing refers to, are kept. */
const GRACE_MILLISECONDS = 30 * 86_400_000;

/** A task that fails leaves things as they were, for the next launch. */
export async function cleanUpDataFolder(context: Context): Promise<void> {
  const unpackBatches = (): Promise<void> => context.edits.records.unpackBatches();
  for (const task of [clearDrafts, fileByPicture, unpackBatches, removeStacks, pruneUploads]) {
    if (!context.store.closing.aborted) await task(context).catch(() => undefined);
  }
}

async function clearDrafts({ store }: Context): Promise<void> {
  const folders = ['.', ...Object.values(FOLDERS)];
  for (const outer of [FOLDERS.stacks, FOLDERS.uploads]) {
    folders.push(...(await store.list(outer)).map((name) => join(outer, name)));
  }
  for (const folder of folders) await clearAbandonedDrafts(store.pathOf(folder), true);
}

/** Edits that are filed by path alone can follow their picture only once it has been looked at. */
async function fileByPicture({ edits: { records }, store }: Context): Promise<void> {
  const reader = await records.reader();
  const fingerprints = new Map<string, string>();
  for (const name of (await reader.names()).filter((each) => !each.includes('-'))) {
    store.closing.throwIfAborted();
    const record = await reader.read(name);
    if (!record?.document || record.fingerprint || isDocumentName(record.path)) continue;
    const fingerprint = await fingerprintOfPicture(record.path).catch(() => undefined);
    if (fingerprint) fingerprints.set(name, fingerprint);
  }
  if (fingerprints.size === 0) return;

  await records.update(async ({ read, put }) => {
    for (const [name, fingerprint] of fingerprints) {
      const record = await read(name);
      if (!record || record.fingerprint) continue;
      const filed = { ...record, fingerprint };
      const history = record.history ?? (await read(recordNameOf(filed)))?.history;
      await put(name, filed);
      await put(recordNameOf(filed), { ...filed, history });
    }
  });
}

async function removeStacks(context: Context): Promise<void> {
  const { edits, store } = context;
  const open = await pathsInUse(context);
  const closed = (await unsavedStacksIn(store)).filter((path) => !open.has(path));
  if (closed.length === 0) return;
  await edits.records.update(async ({ read }) => {
    for (const path of closed) {
      const name = recordNameOf({ path });
      const { isDiscarded, time = Date.now() } = (await read(name, path)) ?? {};
      if (!isDiscarded || Date.now() - time < GRACE_MILLISECONDS) continue;
      await rm(dirname(path), { recursive: true });
      await store.write(recordFileOf(name), undefined);
    }
  });
}

async function pruneUploads({ host, store }: Context): Promise<void> {
  const time = Date.now() - GRACE_MILLISECONDS;
  const idle = await idleUploads(host, time);
  if (idle.length === 0) return;
  // Reading everything takes a while, so it is done under the lock only if something is to go.
  const known = await uploadsMentionedIn(store);
  if (idle.every((hash) => known.has(hash))) return;
  await store.exclusively(async () => {
    const mentioned = await uploadsMentionedIn(store);
    for (const hash of idle) if (!mentioned.has(hash)) await removeIdleUpload(host, hash, time);
  });
}

/** Found in the files' text, so that one that is damaged, set aside or newer than we are counts too. */
async function uploadsMentionedIn(store: DataStore): Promise<Set<string>> {
  const stems = [SESSION_FILE, RECENT_FILE, SETTINGS_FILE].map(({ name }) => name);
  const names = (await store.list('.')).filter((name) =>
    stems.some((stem) => name.startsWith(stem)),
  );
  for (const folder of [FOLDERS.batches, FOLDERS.edits, FOLDERS.presets]) {
    names.push(...(await store.list(folder)).map((name) => join(folder, name)));
  }
  const paths = names.map((name) => store.pathOf(name));
  const mentioned = new Set<string>();
  for (const path of [
    ...paths,
    ...(await unsavedStacksIn(store)),
    ...(await uploadedDocumentsIn(store)),
  ]) {
    store.closing.throwIfAborted();
    const text = await readFile(path, 'latin1');
    for (const [, hash = ''] of text.matchAll(/uploads\/([\da-f]{32})/g)) mentioned.add(hash);
  }
  return mentioned;
}

async function uploadedDocumentsIn(store: DataStore): Promise<string[]> {
  const folder = store.pathOf(FOLDERS.uploads);
  const names = await readdir(folder, { recursive: true });
  return names.filter(isDocumentName).map((name) => join(folder, name));
}
