import { basename, resolve } from 'node:path';
import { type OpenOutcome } from '../core/api/files.ts';
import { filePathsOf } from '../core/document/paths.ts';
import { isPathlessSource, photoDocument, photoPathOf } from '../core/document/recipe.ts';
import { mainSourceOf } from '../core/document/graph.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { messageOf } from '../core/errors.ts';
import { isDocumentName } from '../core/file-names.ts';
import type { PictureInfo } from '../core/picture-info.ts';
import { glanceAt } from '../engine/codecs/glance.ts';
import { readDocument } from '../engine/files/document-file.ts';
import { fileError } from '../engine/files/file-error.ts';
import { isFolder, picturesIn } from '../engine/files/folder-pictures.ts';
import type { Context } from './context.ts';
import { isFile, linkFiles, missingFilesOf } from './link-files.ts';
import { editsFileOf } from './storage/store-files.ts';
import { discardUpload, isUpload, keepUpload } from './storage/uploads.ts';

/** Enough to keep the disk busy, and far from the limit on open files. */
const FILES_AT_ONCE = 16;

// prettier-ignore
const NO_PICTURE: PictureInfo = {
  width: 1, height: 1, format: '', depth: 8, hasAlpha: false, colorSpace: '', profile: 'srgb', warnings: [],
};

/**
 * Opens files and folders that the user chose on disk, reading only the pictures' headers. A document
 * among them grants the files that it names.
 */
export async function openPaths(
  context: Context,
  paths: readonly string[],
): Promise<OpenOutcome[]> {
  const outcomes: OpenOutcome[] = [];
  for (const path of paths.map((each) => resolve(each))) {
    if (await isFolder(path)) outcomes.push(...(await openFolder(context, path)));
    else outcomes.push(await open(context, path));
  }
  return outcomes;
}

export async function openUpload(
  context: Context,
  name: string,
  bytes: Uint8Array,
): Promise<OpenOutcome> {
  const { path, isNew } = await keepUpload(context.host, name, bytes);
  const outcome = await open(context, path);
  if (isNew && 'error' in outcome) await discardUpload(path);
  return outcome;
}

async function openFolder(context: Context, folder: string): Promise<OpenOutcome[]> {
  try {
    const waiting = await picturesIn(folder);
    const outcomes: OpenOutcome[] = [];
    while (waiting.length > 0) {
      const some = waiting.splice(0, FILES_AT_ONCE);
      outcomes.push(...(await Promise.all(some.map((path) => open(context, path)))));
    }
    return outcomes;
  } catch (error) {
    return [{ name: basename(folder), error: messageOf(error) }];
  }
}

function open(context: Context, path: string): Promise<OpenOutcome> {
  const opening = isDocumentName(path) ? openDocument(context, path) : openPicture(context, path);
  return opening.catch((error: unknown) => ({ name: basename(path), error: messageOf(error) }));
}

/** A picture that has gone still opens if it has edits, so that they can be given to it again. */
async function openPicture(context: Context, path: string): Promise<OpenOutcome> {
  const edited = await keptEditsOf(context, path);
  const info = edited && !(await isFile(path)) ? NO_PICTURE : await glanceAt(path);
  const missing = edited ? await missingFilesOf(context, edited) : [];
  context.grants.add(path);
  context.grants.addOpened(path);
  return { name: basename(path), path, info, document: photoDocument(path), edited, missing };
}

async function openDocument(context: Context, path: string): Promise<OpenOutcome> {
  const name = basename(path);
  const stored = await readDocument(path);
  const trusted = isUpload(context.host, path) ? [] : filePathsOf(stored);
  const document = await linkFiles(context, stored, path, trusted);
  if (isPreset(document)) {
    const { message } = fileError('open', path, 'it is a preset, with no photo of its own');
    return { name, error: message, preset: document };
  }

  const edited = await keptEditsOf(context, path);
  const picture = photoPathOf(edited ?? document) ?? photoPathOf(document);
  if (!picture) throw fileError('open', path, 'it names no photo');
  const missing = await missingFilesOf(context, edited ?? document);
  const isReadable = context.grants.has(picture) && !missing.includes(picture);
  const info = isReadable ? await glanceAt(picture) : NO_PICTURE;
  context.grants.addOpened(path);
  return { name, path, info, document, edited, missing };
}

function isPreset(document: TintypeDocument): boolean {
  const main = mainSourceOf(document, document.output);
  return main ? isPathlessSource(main) : document.nodes.some(isPathlessSource);
}

/** Edits that cannot be read do not keep the photo from opening. */
async function keptEditsOf(context: Context, path: string): Promise<TintypeDocument | undefined> {
  const kept = await context.store.read(editsFileOf(path)).catch((error: unknown) => {
    context.store.warn(`"${basename(path)}" is shown without its edits. ${messageOf(error)}`);
  });
  return kept ? linkFiles(context, kept.document, path, kept.granted) : undefined;
}
