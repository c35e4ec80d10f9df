import { basename, dirname } from 'node:path';
import type { SavedFile } from '../../core/api/documents.ts';
import { cancellation } from '../../core/api/reply.ts';
import { mainSourcePathOf } from '../../core/document/graph.ts';
import { DOCUMENT_EXTENSION, type TintypeDocument } from '../../core/document/schema.ts';
import { isDocumentName } from '../../core/file-names.ts';
import { writeDocument } from '../../engine/files/document-file.ts';
import type { Context, Handlers } from '../context.ts';
import { isHeldPrivately } from '../storage/new-stacks.ts';
import { editsFileOf } from '../storage/store-files.ts';

export function documentHandlers({ grants, host, store }: Context): Handlers<'documents'> {
  async function save(
    document: TintypeDocument,
    path: string,
    force?: boolean,
  ): Promise<SavedFile> {
    await writeDocument(document, path, { force });
    grants.addOpened(path);
    // They were edits of what the file held before, and would hide what it holds now.
    await store.update(editsFileOf(path), () => undefined).catch(() => undefined);
    return { name: basename(path), path };
  }

  function folderOfPhoto(document: TintypeDocument): string | undefined {
    const path = mainSourcePathOf(document, document.output);
    return path && !isHeldPrivately(host, path) ? dirname(path) : undefined;
  }

  return {
    'documents.save'({ path, document }) {
      grants.checkOpened(path);
      grants.check(document);
      return isDocumentName(path) && !isHeldPrivately(host, path)
        ? save(document, path, true)
        : undefined;
    },

    async 'documents.saveAs'({ document, name, force }) {
      grants.check(document);
      const target = await host.chooseDocumentTarget(name, folderOfPhoto(document));
      if (!target) throw cancellation();
      // The user agreed to replace the name that they typed, and not the one that it becomes.
      if (!isDocumentName(target.path))
        return save(document, target.path + DOCUMENT_EXTENSION, force);
      return save(document, target.path, target.confirmed || force);
    },
  };
}
