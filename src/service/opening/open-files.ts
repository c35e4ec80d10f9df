import { basename, resolve } from 'node:path';
import { PASTED_NAME } from '../../core/api/clipboard.ts';
import type { EditedFile } from '../../core/api/edits.ts';
import type { OpenedFile, OpenOutcome } from '../../core/api/files.ts';
import { isPreset, photoPathOf } from '../../core/graph/recipe.ts';
import { messageOf } from '../../core/errors.ts';
import { isDocumentName } from '../../core/file-names.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import { readPictureInfo } from '../../engine/codecs/thumbnail.ts';
import { fileError, inPlainWords } from '../../engine/files/file-error.ts';
import { fingerprintOfPicture } from '../../engine/containers/fingerprint.ts';
import { isFolder, picturesIn } from '../../engine/files/folder-pictures.ts';
import type { Context } from '../context.ts';
import { readLinkedDocument, restoreDocument, restorePicture } from './restore-edits.ts';
import { isFile } from './link-files.ts';
import { pathsInUse } from '../shared-session.ts';
import { mapConcurrently } from '../map-concurrently.ts';
import { recordNameOf } from '../autosave/edit-record.ts';
import { EditFinder, type Found } from '../autosave/find-edits.ts';
import { isUnsavedStack } from '../storage/unsaved-stacks.ts';
import { discardUpload, storeUpload, noteUse } from '../storage/uploads.ts';

// prettier-ignore
const NO_PICTURE: PictureInfo = {
  width: 1, height: 1, format: '', depth: 8, hasAlpha: false, colorSpace: '', profile: 'srgb', warnings: [],
};

/** What the files that are opened together share. */
interface Opening extends Context {
  finder(): Promise<EditFinder>;
  readonly mayBeRenamed?: (path: string) => boolean;
}

function openingIn(context: Context): Opening {
  let finder: Promise<EditFinder> | undefined;
  const { records } = context.edits;
  return {
    ...context,
    finder: () => (finder ??= records.reader().then((each) => new EditFinder(each, context.host))),
  };
}

/**
 * Opens files and folders that the user chose on disk, reading only the pictures' headers and a few
 * samples. A document among them grants the files that it names.
 */
export async function openPaths(
  context: Context,
  paths: readonly string[],
): Promise<OpenOutcome[]> {
  const opening = openingIn(context);
  const absolute = paths.map((path) => resolve(path));
  const pictures = await mapConcurrently(absolute, async (path) => {
    if (await isFolder(path)) return openFolder(opening, path);
    return isDocumentName(path) ? undefined : [await open(opening, path)];
  });
  // Documents come last, since they may need the pictures.
  const outcomes: OpenOutcome[] = [];
  for (const [index, path] of absolute.entries()) {
    outcomes.push(...(pictures[index] ?? [await open(opening, path)]));
  }
  return outcomes;
}

export async function openUpload(
  context: Context,
  name: string,
  bytes: Uint8Array,
): Promise<OpenOutcome> {
  const apart = name === PASTED_NAME;
  const { path, isNew } = await storeUpload(context.host, name, bytes, { apart });
  // A browser does not say whether a file is a copy, or one that was renamed or moved. It is taken
  // for a copy if the other is open, or if it has been seen before.
  const others = isNew && !apart ? await pathsInUse(context) : undefined;
  const mayBeRenamed = others && ((other: string) => !others.has(other));
  const outcome = await open({ ...openingIn(context), mayBeRenamed }, path);
  if (isNew && 'error' in outcome) await discardUpload(path);
  return outcome;
}

async function openFolder(opening: Opening, folder: string): Promise<OpenOutcome[]> {
  try {
    return await mapConcurrently(await picturesIn(folder), (path) => open(opening, path));
  } catch (error) {
    return [{ name: basename(folder), error: messageOf(inPlainWords(error)) }];
  }
}

async function open(opening: Opening, path: string): Promise<OpenOutcome> {
  try {
    const outcome = await (isDocumentName(path) ? openDocument : openPicture)(opening, path);
    if ('error' in outcome) return outcome;
    opening.grants.addOpened(path);
    await noteUse(opening.host, path);
    return outcome;
  } catch (error) {
    return { name: basename(path), error: messageOf(inPlainWords(error)) };
  }
}

/** A picture that has gone still opens if it has edits, so that they can be given to it again. */
async function openPicture(opening: Opening, path: string): Promise<OpenedFile> {
  if (!(await isFile(path))) {
    const record = await lookUp(opening, path, (finder) => finder.findLost(path));
    const file = { path, fingerprint: record?.fingerprint };
    if (record) return withEdits(opening, file, NO_PICTURE, { record, revision: record.revision });
  }
  const info = await readPictureInfo(path);
  const file = { path, fingerprint: await fingerprintOfPicture(path) };
  const found = await lookUp(opening, path, (finder) => finder.find(file, opening.mayBeRenamed));
  return withEdits(opening, file, info, found ?? {});
}

async function withEdits(
  context: Context,
  file: EditedFile,
  info: PictureInfo,
  { record, revision, origin, offer }: Found,
): Promise<OpenedFile> {
  const { path } = file;
  const offered = offer && (await restorePicture(context, file, offer)).edited;
  context.edits.follow(file, revision, origin);
  return {
    ...(await restorePicture(context, file, record)),
    name: basename(path),
    path,
    info,
    revision,
    isUnfiled: origin !== undefined,
    offer: offered && {
      document: offered,
      copy: offer.path === path ? undefined : basename(offer.path),
    },
  };
}

async function openDocument(opening: Opening, path: string): Promise<OpenOutcome> {
  const name = basename(path);
  const { isAdrift, ...onDisk } = await readLinkedDocument(opening, path);
  const { document } = onDisk;
  if (isPreset(document)) {
    const { message } = fileError('open', path, 'it is a preset, with no photo of its own');
    return { name, error: message, preset: document };
  }

  const record = await lookUp(opening, path, ({ reader }) =>
    reader.read(recordNameOf({ path }), path),
  );
  const work = await restoreDocument(opening, path, onDisk, record);
  const picture = photoPathOf(work.edited ?? document) ?? photoPathOf(document);
  if (!picture) throw fileError('open', path, 'it names no photo');
  const isReadable = opening.grants.has(picture) && !work.missing.includes(picture);
  const info = isReadable ? await readPictureInfo(picture) : NO_PICTURE;
  opening.edits.follow({ path, fingerprint: work.fingerprint }, work.revision);
  return { ...work, name, path, info, isAdrift, isUnsaved: isUnsavedStack(opening.host, path) };
}

/** Edits that cannot be read do not keep the photo from opening. */
async function lookUp<Result>(
  { finder, store }: Opening,
  path: string,
  look: (finder: EditFinder) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await look(await finder());
  } catch (error) {
    store.warn(`"${basename(path)}" is shown without its edits. ${messageOf(inPlainWords(error))}`);
    return undefined;
  }
}
