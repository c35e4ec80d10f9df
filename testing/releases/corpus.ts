// What each release stored, kept as it was written. README.md describes the folders.

import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RELEASES_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** The document version, and then the commit if that version has had a corpus before. */
export const CORPUS_NAME = /^v\d+(-[\da-f]{7})?$/;

export const RELEASES = readdirSync(RELEASES_FOLDER).filter((name) => CORPUS_NAME.test(name));

/** A data folder holds absolute paths, so every corpus is recorded in the same place. */
export const RECORDED_AT = '/tmp/tintype-release';

export function readRecord(release: string, name: string) {
  return JSON.parse(readFileSync(join(RELEASES_FOLDER, release, name), 'utf8'));
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
}

/** Copies what a release stored into `folder`, just as it would have written it there. */
export function unpack(release: string, folder: string): void {
  cpSync(join(RELEASES_FOLDER, release, 'stored'), folder, { recursive: true });
  const files = filesIn(join(folder, 'data')).filter((name) => name.endsWith('.json'));
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  const paths = new Set(texts.join().match(new RegExp(`${RECORDED_AT}[^"]*`, 'g')));
  // Edits are filed under a hash of their picture's path, in a file's name or within a batch.
  const moved = (text: string): string =>
    [...paths]
      .reduce(
        (result, path) =>
          result.replaceAll(hashOf(path), hashOf(path.replace(RECORDED_AT, folder))),
        text,
      )
      .replaceAll(RECORDED_AT, folder);
  for (const [index, file] of files.entries()) {
    rmSync(file);
    writeFileSync(join(dirname(file), moved(basename(file))), moved(texts[index]));
  }
}

function hashOf(path: string): string {
  return createHash('sha256').update(path.normalize()).digest('hex').slice(0, 32);
}
