import { basename, dirname } from 'node:path';
import type { SavedFile } from '../../core/api/documents.ts';
import { ApiError, cancellation } from '../../core/api/reply.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { photoPathOf } from '../../core/graph/recipe.ts';
import { DOCUMENT_EXTENSION, type TintypeDocument } from '../../core/document/schema.ts';
import { isDocumentName } from '../../core/file-names.ts';
import { writeDocument } from '../../engine/files/document-file.ts';
import { fingerprintOfFile } from '../../engine/containers/fingerprint.ts';
import type { Context, Handlers } from '../context.ts';
import { isInternalFile } from '../storage/unsaved-stacks.ts';
import { noteSaved } from '../storage/saved-documents.ts';
import { pinUploads } from '../storage/uploads.ts';

export function documentHandlers(context: Context): Handlers<'documents'> {
  const { edits, engine, grants, host, store } = context;

  async function save(
    document: TintypeDocument,
    path: string,
    force?: boolean,
  ): Promise<SavedFile> {
    await pinUploads(host, filePathsOf(document));
    await writeDocument(document, path, { force });
    const file = { path, fingerprint: await fingerprintOfFile(path) };
    grants.addOpened(path);
    edits.follow(file);
    // Saving is the way out when the data folder cannot be written, so nothing there may stop it.
    await noteSaved(store, path, file.fingerprint).catch(() => undefined);
    return { ...file, name: basename(path) };
  }

  /** The edits that are kept for it are of what the file held before, and would hide what it holds now. */
  async function withoutEdits(file: SavedFile): Promise<SavedFile> {
    return { ...file, revision: await edits.clearSaved(file).catch(() => undefined) };
  }

  /** A file that has gone, or been emptied, has nothing to lose. */
  async function checkUnchanged(
    path: string,
    fingerprint = edits.fingerprintOf(path),
  ): Promise<void> {
    if (fingerprint === (await fingerprintOfFile(path).catch(() => fingerprint))) return;
    throw new ApiError(
      `"${basename(path)}" has changed on disk since it was opened.`,
      'file-changed',
    );
  }

  function folderOfPhoto(document: TintypeDocument): string | undefined {
    const path = photoPathOf(document);
    return path && !isInternalFile(host, path) ? dirname(path) : undefined;
  }

  return {
    'documents.describe': ({ document, output }) =>
      engine.describeDocument(document, { output, lenient: true, atOnce: true }),

    async 'documents.save'({ path, document, fingerprint, force }) {
      if (!isDocumentName(path) || isInternalFile(host, path)) return undefined;
      if (!force) await checkUnchanged(path, fingerprint);
      const file = await save(document, path, true);
      return fingerprint ? file : withoutEdits(file);
    },

    async 'documents.saveAs'({ document, name, force }) {
      const target = await host.chooseDocumentTarget(name, folderOfPhoto(document));
      if (!target) throw cancellation();
      // The user agreed to replace the name that they typed, and not the one that it becomes.
      if (!isDocumentName(target.path))
        return withoutEdits(await save(document, target.path + DOCUMENT_EXTENSION, force));
      return withoutEdits(await save(document, target.path, target.confirmed || force));
    },
  };
}
