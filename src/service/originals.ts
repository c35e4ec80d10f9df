// An export may replace an earlier export, but never a file that an open photo is made from.

import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { filePathsOf } from '../core/graph/paths.ts';
import { isDocumentName } from '../core/file-names.ts';
import { readDocument } from '../engine/files/document-file.ts';
import { fileError } from '../engine/files/file-error.ts';
import { fingerprintOfFile } from '../engine/containers/fingerprint.ts';
import type { Context } from './context.ts';
import { pathsInUse } from './shared-session.ts';
import { isUpload } from './storage/uploads.ts';

interface OpenPhoto {
  readonly path: string;
  /** The files that its edits, or the document that it is, name. */
  readonly sources: readonly string[];
}

/** Refuses a file that is open in any window, or that one reads, by whatever name or link. */
export async function checkNotOpen(context: Context, target: string): Promise<void> {
  const isTarget = await recogniserOf(context, target);
  if (!isTarget) return;
  const refusal = (use: string): Error =>
    fileError('write', target, `${use}, and originals are never replaced. Choose another name`);

  const asked = new Set<string>();
  async function holdsTarget(paths: Iterable<string>): Promise<boolean> {
    for (const path of paths) {
      if (!asked.has(path) && (await isTarget?.(path))) return true;
      asked.add(path);
    }
    return false;
  }

  for await (const { path, sources } of openPhotosOf(context)) {
    if (await holdsTarget([path])) throw refusal('it is open in Tintype');
    if (await holdsTarget(sources)) throw refusal(`"${basename(path)}" is made from it`);
  }
}

/** From the data folder, since that is where the windows of every host list theirs. */
async function* openPhotosOf(context: Context): AsyncGenerator<OpenPhoto> {
  const { edits, grants } = context;
  const unreadable = (): undefined => undefined;
  const reader = await edits.records.reader().catch(unreadable);
  for (const path of await pathsInUse(context)) {
    const saved = isDocumentName(path) ? await readDocument(path).catch(unreadable) : undefined;
    const [kept] = (await reader?.atPath(path).catch(unreadable)) ?? [];
    const named = [saved, kept?.document].flatMap((each) => (each ? filePathsOf(each) : []));
    // A file that has moved is read from where it was found.
    yield { path, sources: named.flatMap((file) => [file, grants.match(file) ?? file]) };
  }
}

/**
 * Gives a test of whether a path stands for the file at `target`, or nothing if no file is there. A
 * browser hands over a copy and not a path, so the original of an upload is known by its bytes.
 */
async function recogniserOf(
  { host }: Context,
  target: string,
): Promise<((path: string) => Promise<boolean>) | undefined> {
  const statsOf = (path: string) => stat(path, { bigint: true }).catch(() => undefined);
  const file = await statsOf(target);
  if (!file?.isFile()) return undefined;
  let digest: Promise<string> | undefined;
  return async (path) => {
    const other = await statsOf(path);
    if (other?.dev === file.dev && other.ino === file.ino) return true;
    if (other?.size !== file.size || !isUpload(host, path)) return false;
    return (await (digest ??= fingerprintOfFile(target))) === (await fingerprintOfFile(path));
  };
}
