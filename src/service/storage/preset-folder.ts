import { randomUUID } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Preset } from '../../core/api/presets.ts';
import { presetNameOf } from '../../core/editing/preset.ts';
import { DOCUMENT_EXTENSION, type TintypeDocument } from '../../core/document/schema.ts';
import { messageOf } from '../../core/errors.ts';
import { byName, isDocumentName } from '../../core/file-names.ts';
import { isTaken } from '../../engine/files/access.ts';
import { readDocument, writeDocument } from '../../engine/files/document-file.ts';
import { withFileErrors } from '../../engine/files/file-error.ts';
import { makePrivateFolder } from './data-store.ts';

// A preset's name is kept inside its document, so no name ever becomes a path. Its id is the name
// of its file.

/** In name order. A file that cannot be read is reported, and left as it is. */
export async function readPresets(
  folder: string,
  report: (message: string) => void,
): Promise<Preset[]> {
  if (!(await isTaken(folder))) return [];
  const files = await withFileErrors('open', folder, () => readdir(folder));
  const presets: Preset[] = [];
  for (const id of files.filter((file) => isDocumentName(file) && !file.startsWith('.'))) {
    try {
      const document = await readDocument(join(folder, id));
      presets.push({ id, name: presetNameOf(document, id), document });
    } catch (error) {
      report(`A preset in ${folder} is left out. ${messageOf(error)}`);
    }
  }
  return presets.sort(byName);
}

/** Makes a new preset, unless it is given the id of one. */
export async function writePreset(
  folder: string,
  document: TintypeDocument,
  id: string = randomUUID() + DOCUMENT_EXTENSION,
): Promise<void> {
  await makePrivateFolder(folder);
  await writeDocument(document, join(folder, id), { force: true });
}

export function removePreset(folder: string, id: string): Promise<void> {
  const path = join(folder, id);
  return withFileErrors('write', path, () => rm(path));
}
