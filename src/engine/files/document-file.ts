import { basename, dirname, relative, resolve, sep } from 'node:path';
import { checkDocument, parseDocument, serializeDocument } from '../../core/graph/parse.ts';
import { filePathsOf, mapFilePaths } from '../../core/graph/paths.ts';
import { MAX_NODES, type TintypeDocument } from '../../core/document/schema.ts';
import { checkOptions, checkPath } from '../check-arguments.ts';
import { checkNotAnInput } from './access.ts';
import { writeAtomically, type WriteOptions } from './atomic-write.ts';
import { fileError } from './file-error.ts';
import { readText } from './text.ts';

/** Its paths come back absolute. */
export async function readDocument(path: string): Promise<TintypeDocument> {
  checkPath(path);
  const document = parseDocument(await readText(path), basename(path));
  return mapFilePaths(document, (stored) => resolve(dirname(path), stored));
}

/** Its paths are stored relative to it, so a folder can be moved whole. */
export async function writeDocument(
  document: TintypeDocument,
  path: string,
  given: WriteOptions = {},
): Promise<void> {
  checkDocument(document);
  checkPath(path);
  const options = checkOptions('write', given);
  if (document.nodes.length > MAX_NODES)
    throw fileError('write', path, `it has over ${MAX_NODES} nodes`);
  await checkNotAnInput(path, filePathsOf(document));
  const stored = mapFilePaths(document, (file) =>
    relative(dirname(path), file).replaceAll(sep, '/'),
  );
  await writeAtomically(path, serializeDocument(stored), options);
}
