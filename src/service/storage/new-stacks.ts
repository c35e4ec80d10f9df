import { randomUUID } from 'node:crypto';
import { dirname, join, sep } from 'node:path';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { documentNameFor } from '../../core/file-names.ts';
import { writeDocument } from '../../engine/files/document-file.ts';
import type { Host } from '../host.ts';
import { makePrivateFolder } from './data-store.ts';
import { isUpload } from './uploads.ts';

function stacksFolder({ dataFolder }: Host): string {
  return join(dataFolder, 'stacks');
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

/** Whether a file is in a folder that the user never chose, and so is not shown or saved to. */
export function isHeldPrivately(host: Host, path: string): boolean {
  return isUpload(host, path) || path.startsWith(stacksFolder(host) + sep);
}
