import type { EditedFile, KeptWork } from '../../core/api/edits.ts';
import { messageOf } from '../../core/errors.ts';
import { isDocumentName } from '../../core/file-names.ts';
import type { Context, Handlers } from '../context.ts';
import { readLinkedDocument, workOnDocument, workOnPicture } from '../opening/restore-edits.ts';
import { mapSomeAtOnce } from '../map-concurrently.ts';
import { recordNameOf } from '../autosave/edit-record.ts';
import type { Shelf } from '../autosave/record-reader.ts';

export function editsHandlers(context: Context): Handlers<'edits'> {
  const { edits, grants } = context;

  async function workOn(shelf: Shelf, file: EditedFile): Promise<KeptWork> {
    const { path, fingerprint = '' } = file;
    grants.checkOpened(path);
    const record = await shelf.read(recordNameOf(file), path);
    if (!isDocumentName(path)) return workOnPicture(context, file, record);
    const onDisk = await readLinkedDocument(context, path).catch((error: unknown) => {
      // The file has gone, but its edits can still be shared, and saved again.
      const { history } = record ?? {};
      const { document } = (record?.document && history?.past[0]) ?? history?.present ?? {};
      if (document) return { document, fingerprint };
      throw error;
    });
    return workOnDocument(context, path, onDisk, record);
  }

  return {
    'edits.keep': ({ changes }) => edits.keep(changes),

    async 'edits.read'({ files }) {
      const shelf = await edits.records.shelf();
      return mapSomeAtOnce(files, (file) =>
        workOn(shelf, file).catch((error: unknown) => ({ error: messageOf(error) })),
      );
    },
  };
}
