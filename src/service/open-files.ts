import { createHash } from 'node:crypto';
import { mkdir, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isDocumentName, type OpenOutcome } from '../core/api/files.ts';
import { mapFilePaths } from '../core/document/paths.ts';
import { photoDocument } from '../core/document/recipe.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { messageOf } from '../core/errors.ts';
import { isTaken } from '../engine/files/access.ts';
import { writeAtomically } from '../engine/files/atomic-write.ts';
import { readDocument } from '../engine/files/document-file.ts';
import { fileError, withFileErrors } from '../engine/files/file-error.ts';
import type { Context } from './context.ts';

/** Opens files that the user chose on disk. A document among them grants the files that it names. */
export async function openPaths(
  context: Context,
  paths: readonly string[],
): Promise<OpenOutcome[]> {
  const outcomes: OpenOutcome[] = [];
  for (const path of paths) outcomes.push(await open(context, resolve(path), readDocument));
  return outcomes;
}

/** Keeps the bytes under their hash, so that the same file always gets the same lasting path. */
export async function openUpload(
  context: Context,
  name: string,
  bytes: Uint8Array,
): Promise<OpenOutcome> {
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
  const path = join(context.host.dataFolder, 'uploads', hash, name);
  const isNew = !(await isTaken(path));
  if (isNew) {
    await withFileErrors('write', path, () =>
      mkdir(dirname(path), { recursive: true, mode: 0o700 }),
    );
    await writeAtomically(path, [bytes], { force: true });
  }

  const outcome = await open(context, path, () => readUploadedDocument(context, path));
  if (isNew && 'error' in outcome) {
    await rm(path, { force: true });
    // The folder stays if it also holds these bytes under another name.
    await rmdir(dirname(path)).catch(() => undefined);
  }
  return outcome;
}

/** The page could have written it, so its paths grant nothing: they are matched to open files. */
async function readUploadedDocument({ grants }: Context, path: string): Promise<TintypeDocument> {
  return mapFilePaths(await readDocument(path), (named) => {
    const granted = grants.match(named);
    if (granted) return granted;
    throw fileError('open', path, `it needs "${basename(named)}", so open the two together`);
  });
}

async function open(
  { engine, grants }: Context,
  path: string,
  read: (path: string) => Promise<TintypeDocument>,
): Promise<OpenOutcome> {
  const name = basename(path);
  try {
    const document = isDocumentName(name) ? await read(path) : photoDocument(path);
    const picture = firstPictureOf(document);
    if (!picture) throw fileError('open', path, 'it is a preset, with no photo of its own');
    const info = await engine.describe(picture);
    grants.addFilesOf(document);
    return { name, path, info, document };
  } catch (error) {
    return { name, error: messageOf(error) };
  }
}

function firstPictureOf({ nodes }: TintypeDocument): string | undefined {
  return nodes
    .filter(({ type }) => type === 'source')
    .map(({ params }) => params?.['path'])
    .find((path): path is string => typeof path === 'string' && path !== '');
}
