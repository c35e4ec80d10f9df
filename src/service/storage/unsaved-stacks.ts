import { randomUUID } from 'node:crypto';
import { dirname, join, sep } from 'node:path';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { documentNameFor, isDocumentName } from '../../core/file-names.ts';
import { writeDocument } from '../../engine/files/document-file.ts';
import type { Host } from '../host.ts';
import { makePrivateFolder, type DataStore } from './data-store.ts';
import { FOLDERS } from './store-files.ts';
import { isUpload } from './uploads.ts';

function stacksFolder({ dataFolder }: Host): string {
  return join(dataFolder, FOLDERS.stacks);
}

/** A stack has no picture file to stand for it, so it is a document from the start. */
export async function keepNewStack(
  host: Host,
  name: string,
  document: TintypeDocument,
): Promise<string> {
  const path = join(stacksFolder(host), randomUUID(), documentNameFor(name));
  await makePrivateFolder(dirname(path));
  await writeDocument(document, path);
  return path;
}

/** The path of each that there is, discarded or not. */
export async function unsavedStacksIn(store: DataStore): Promise<string[]> {
  const paths: string[] = [];
  for (const id of await store.list(FOLDERS.stacks)) {
    const folder = join(FOLDERS.stacks, id);
    const names = (await store.list(folder)).filter(isDocumentName);
    paths.push(...names.map((name) => store.pathOf(join(folder, name))));
  }
  return paths;
}

export function isUnsavedStack(host: Host, path: string): boolean {
  return path.startsWith(stacksFolder(host) + sep);
}

/** Whether a file is in a folder that the user never chose, and so is not shown or saved to. */
export function isInternalFile(host: Host, path: string): boolean {
  return isUpload(host, path) || isUnsavedStack(host, path);
}
