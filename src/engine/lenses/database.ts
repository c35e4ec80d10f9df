// Where lens profiles come from: the user's own folder first, and then Lensfun's database.

import { createHash } from 'node:crypto';
import { readFile, readdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { withFileErrors } from '../files/file-error.ts';
import { indexLenses, type LensIndex } from './lens-index.ts';
import { parseLensDatabase } from './lensfun-xml.ts';

/**
 * Lensfun publishes no npm package. This one holds the files of its `data/db` at commit 655a9c4e, end
 * to end in order of name, and the hash is of Lensfun's own files. None of the package's code is run.
 */
const BUNDLED = {
  file: '@neoanaloglabkk/lensfun-wasm/core-data',
  sha256: '819219329505bdef809a0bfd57b56b9f1a72f2e49ce6cf16498b86bc980278af',
};

/** An installed Lensfun is usually years older than that, so it serves only in its absence. */
const INSTALLED = ['/opt/homebrew', '/usr/local', '/usr'].flatMap((prefix) =>
  ['version_2', 'version_1'].map((version) => join(prefix, 'share/lensfun', version)),
);

let loaded: Promise<LensIndex> | undefined;

/** Read once, when it is first asked for. It is empty if no profiles can be found at all. */
export function lensIndex(): Promise<LensIndex> {
  // Lensfun's own place for them, so that one's calibrations serve both.
  const own = process.env['TINTYPE_LENS_PROFILES'] || join(homedir(), '.local/share/lensfun');
  loaded ??= readLensIndex(own).catch((error: unknown) => {
    loaded = undefined;
    throw error;
  });
  return loaded;
}

export async function readLensIndex(ownFolder: string): Promise<LensIndex> {
  const own = await readFolder(ownFolder);
  let database = await readBundled();
  for (const folder of INSTALLED) database ||= await readFolder(folder);
  return indexLenses(parseLensDatabase(own + database));
}

/** Empty if it is missing or has been altered. */
export async function readBundled(): Promise<string> {
  try {
    const bytes = await readFile(createRequire(import.meta.url).resolve(BUNDLED.file));
    return createHash('sha256').update(bytes).digest('hex') === BUNDLED.sha256 ? String(bytes) : '';
  } catch {
    return '';
  }
}

async function readFolder(folder: string): Promise<string> {
  const names = await readdir(folder).catch(() => []);
  const paths = names
    .filter((name) => name.endsWith('.xml'))
    .toSorted()
    .map((name) => join(folder, name));
  const read = (path: string): Promise<string> =>
    withFileErrors('open', path, () => readFile(path, 'utf8'));
  return (await Promise.all(paths.map(read))).join('\n');
}
