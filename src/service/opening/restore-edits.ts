// A file with its kept edits and history, as a window is given them.

import { basename, dirname, resolve } from 'node:path';
import type { EditedFile, RestoredFile } from '../../core/api/edits.ts';
import { parseDocument } from '../../core/graph/parse.ts';
import { filePathsOf, mapFilePaths, withMovedFiles } from '../../core/graph/paths.ts';
import { withPhotoAt } from '../../core/graph/photo.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { sameDocument } from '../../core/document/same-document.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { withoutIdleProcesses } from '../../core/editing/update-process.ts';
import { isDocumentName } from '../../core/file-names.ts';
import { STORED_STEPS, trimHistory } from '../../core/autosave/stored-history.ts';
import { pack } from '../../core/autosave/packing.ts';
import { fingerprintOfFile } from '../../engine/containers/fingerprint.ts';
import { readText } from '../../engine/files/text.ts';
import type { Context } from '../context.ts';
import { filesOf } from '../autosave/autosave.ts';
import { linkFiles, missingFilesOf } from './link-files.ts';
import type { EditRecord } from '../autosave/edit-record.ts';
import { isInternalFile } from '../storage/unsaved-stacks.ts';
import { homeOfUpload } from '../storage/saved-documents.ts';
import { isUpload, pinUploads } from '../storage/uploads.ts';

export interface DocumentOnDisk {
  readonly document: TintypeDocument;
  readonly fingerprint: string;
  readonly isAdrift: boolean;
}

/** Finds and grants the files that it names, unless it is an upload from no known place. */
export async function readLinkedDocument(context: Context, path: string): Promise<DocumentOnDisk> {
  const { host, store } = context;
  const fingerprint = await fingerprintOfFile(path);
  const written = parseDocument(await readText(path), basename(path));
  const home = isUpload(host, path) ? await homeOfUpload(store, host, path, fingerprint) : path;
  const stored = mapFilePaths(written, (file) => resolve(dirname(home ?? path), file));
  const paths = filePathsOf(stored);
  const moves = await linkFiles(context, paths, home ?? path, home ? paths : []);
  if (!isInternalFile(host, path)) await pinUploads(host, [...moves.values()]);
  return { document: withMovedFiles(stored, moves), fingerprint, isAdrift: !home };
}

export async function restoreDocument(
  context: Context,
  path: string,
  { document, fingerprint }: Omit<DocumentOnDisk, 'isAdrift'>,
  record: EditRecord | undefined,
): Promise<RestoredFile> {
  const kept: Edits = record ? await editsIn(context, record, path) : {};
  const isUnsaved = kept.edited && !sameDocument(kept.edited, document);
  return {
    ...kept,
    document,
    missing: await missingFilesOf(context, kept.edited ?? document),
    // Unsaved edits remember the file that they began from, so that Save can tell if it has changed.
    fingerprint: (isUnsaved && record?.fingerprint) || fingerprint,
    revision: record?.revision,
  };
}

/** The record may be of the same picture at another path. */
export async function restorePicture(
  context: Context,
  { path, fingerprint }: EditedFile,
  record: EditRecord | undefined,
): Promise<RestoredFile> {
  context.grants.add(path);
  const kept: Edits = record ? await editsIn(context, record, path) : {};
  const missing = kept.edited ? await missingFilesOf(context, kept.edited) : [];
  return {
    ...kept,
    document: photoDocument(path),
    missing,
    fingerprint,
    revision: record?.revision,
  };
}

type Edits = Pick<RestoredFile, 'edited' | 'history'>;

async function editsIn(context: Context, record: EditRecord, path: string): Promise<Edits> {
  const { document, history, granted } = record;
  const others = filesOf(record).filter((file) => file !== record.path);
  const moves = (await linkFiles(context, others, path, granted)).set(record.path, path);
  const isMoved = [...moves].some(([from, to]) => from !== to);
  function linked(each: TintypeDocument): TintypeDocument {
    const found = isMoved ? withMovedFiles(each, moves) : each;
    // A document's edits are compared with its file, and a picture's with a new photo.
    return isDocumentName(path) ? found : withoutIdleProcesses(found);
  }
  const edited = document && linked(document);

  return {
    // Edits with no history may be from before a document could say which picture is its photo.
    edited: edited && !history && !isDocumentName(path) ? withPhotoAt(edited, path) : edited,
    history: history && pack(trimHistory(history, STORED_STEPS, linked)),
  };
}
