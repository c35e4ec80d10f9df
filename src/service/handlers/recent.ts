import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { UnsavedStack } from '../../core/api/session.ts';
import { wiredTo } from '../../core/graph/graph.ts';
import { isStack } from '../../core/graph/photo.ts';
import { readDocument } from '../../engine/files/document-file.ts';
import { fileError } from '../../engine/files/file-error.ts';
import type { Context, Handlers } from '../context.ts';
import { isFile } from '../opening/link-files.ts';
import { openPaths } from '../opening/open-files.ts';
import { mapConcurrently } from '../map-concurrently.ts';
import { recordNameOf } from '../autosave/edit-record.ts';
import { isInternalFile, unsavedStacksIn } from '../storage/unsaved-stacks.ts';
import type { RecordReader } from '../autosave/record-reader.ts';
import { RECENT_FILE } from '../storage/store-files.ts';

export function recentHandlers(context: Context): Handlers<'recent'> {
  const { edits, host, store } = context;
  const recentPaths = async (): Promise<string[]> => (await store.read(RECENT_FILE))?.paths ?? [];
  const isStack = async (path: string): Promise<boolean> =>
    (await unsavedStacksIn(store)).includes(path);

  return {
    async 'recent.list'() {
      const paths = await recentPaths();
      const present = await Promise.all(paths.map(isFile));
      return paths
        .filter((_, index) => present[index])
        .map((path) => ({
          name: basename(path),
          path,
          folder: isInternalFile(host, path) ? undefined : dirname(path),
        }));
    },

    async 'recent.open'({ path }) {
      if ((await recentPaths()).includes(path) || (await isStack(path)))
        return openPaths(context, [path]);
      throw fileError('open', path, 'it is not one of the recent files');
    },

    'recent.clear': () => store.update(RECENT_FILE, () => undefined),

    async 'recent.stacks'() {
      const reader = await edits.records.reader();
      const stacks = await mapConcurrently(await unsavedStacksIn(store), (path) =>
        unsavedStackAt(reader, path),
      );
      return stacks.flatMap((stack) => stack ?? []).sort((a, b) => b.time - a.time);
    },

    async 'recent.discardStack'({ path, isDiscarded }) {
      if (!(await isStack(path))) return;
      await edits.records.update(async ({ read, put }) => {
        const name = recordNameOf({ path });
        const record = (await read(name, path)) ?? { path, granted: [], revision: 0 };
        await put(name, { ...record, isDiscarded, time: Date.now() });
      });
    },
  };
}

/** One that cannot be read is listed all the same. Opening it says why. */
async function unsavedStackAt(
  reader: RecordReader,
  path: string,
): Promise<UnsavedStack | undefined> {
  const record = await reader.read(recordNameOf({ path }), path);
  if (record?.isDiscarded) return undefined;
  const document = record?.document ?? (await readDocument(path).catch(() => undefined));
  const stack = document?.nodes.find(isStack);
  return {
    name: basename(path),
    path,
    frames: stack ? wiredTo(stack, 'frames').length : 0,
    time: record?.time ?? (await stat(path)).mtimeMs,
  };
}
