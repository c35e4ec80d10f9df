import type { EditedFile, RestoredFile } from '../../core/api/edits.ts';
import { messageOf } from '../../core/errors.ts';
import { isDocumentName } from '../../core/file-names.ts';
import type { Context, Handlers } from '../context.ts';
import { readLinkedDocument, restoreDocument, restorePicture } from '../opening/restore-edits.ts';
import { mapConcurrently } from '../map-concurrently.ts';
import { recordNameOf } from '../autosave/edit-record.ts';
import type { RecordReader } from '../autosave/record-reader.ts';

export function editsHandlers(context: Context): Handlers<'edits'> {
  const { edits, grants } = context;

  async function restore(reader: RecordReader, file: EditedFile): Promise<RestoredFile> {
    const { path, fingerprint = '' } = file;
    grants.checkOpened(path);
    const record = await reader.read(recordNameOf(file), path);
    if (!isDocumentName(path)) return restorePicture(context, file, record);
    const onDisk = await readLinkedDocument(context, path).catch((error: unknown) => {
      // The file has gone, but its edits can still be shared, and saved again.
      const { history } = record ?? {};
      const { document } = (record?.document && history?.past[0]) ?? history?.present ?? {};
      if (document) return { document, fingerprint };
      throw error;
    });
    return restoreDocument(context, path, onDisk, record);
  }

  return {
    'edits.keep': ({ changes }) => edits.keep(changes),

    async 'edits.read'({ files }) {
      const reader = await edits.records.reader();
      return mapConcurrently(files, (file) =>
        restore(reader, file).catch((error: unknown) => ({ error: messageOf(error) })),
      );
    },
  };
}
