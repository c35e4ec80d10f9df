import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { filePathsOf } from '../../core/graph/paths.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { isDocumentName } from '../../core/file-names.ts';
import type { Context } from '../context.ts';
import { asUpload, isUpload } from '../storage/uploads.ts';

export function isFile(path: string): Promise<boolean> {
  return stat(path).then(
    (stats) => stats.isFile(),
    () => false,
  );
}

/**
 * Finds and grants the files that the file at `home` or its edits name, and gives their new places.
 * One of the `trusted` paths is looked for where it was and then beside a document. Any other could
 * have been written by the page, so it is matched only to an upload or to a file that is open already.
 */
export async function linkFiles(
  { grants, host }: Context,
  paths: readonly string[],
  home: string,
  trusted: readonly string[],
): Promise<Map<string, string>> {
  const looksBeside = isDocumentName(home) && !isUpload(host, home);
  const moves = new Map<string, string>();
  for (const path of paths) {
    const isTrusted = trusted.includes(path);
    const beside = looksBeside ? join(dirname(home), basename(path)) : undefined;
    const found = await firstFileOf(
      isTrusted ? [path, beside, asUpload(host, path)] : [asUpload(host, path), grants.match(path)],
    );
    if (found) moves.set(path, found);
    // A trusted file may yet come back, as when its disk is plugged in.
    if (found || isTrusted) grants.add(found ?? path);
  }
  return moves;
}

/** A path that was never granted is missing whatever the disk holds. */
export async function missingFilesOf(
  { grants }: Context,
  document: TintypeDocument,
): Promise<string[]> {
  const paths = filePathsOf(document);
  const present = await Promise.all(paths.map(async (path) => grants.has(path) && isFile(path)));
  return paths.filter((_, index) => !present[index]);
}

async function firstFileOf(paths: readonly (string | undefined)[]): Promise<string | undefined> {
  for (const path of paths) if (path && (await isFile(path))) return path;
  return undefined;
}
