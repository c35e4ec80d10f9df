import { basename, dirname } from 'node:path';
import { filePathsOf } from '../../core/document/paths.ts';
import { fileError } from '../../engine/files/file-error.ts';
import type { Context, Handlers } from '../context.ts';
import { isFile } from '../link-files.ts';
import { openPaths } from '../open-files.ts';
import { isHeldPrivately } from '../storage/new-stacks.ts';
import { editsFileOf, RECENT_FILE, SESSION_FILE } from '../storage/store-files.ts';

const MOST_RECENT_FILES = 12;

export function sessionHandlers(context: Context): Handlers<'session' | 'recent'> {
  const { grants, host, store } = context;
  const recentPaths = async (): Promise<string[]> => (await store.read(RECENT_FILE))?.paths ?? [];

  function noteRecent(path: string): Promise<void> {
    return store.update(RECENT_FILE, (recent) => ({
      paths: [...new Set([path, ...(recent?.paths ?? [])])].slice(0, MOST_RECENT_FILES),
    }));
  }

  return {
    'session.keepEdits'({ path, document }) {
      grants.checkOpened(path);
      const granted = document ? filePathsOf(document).filter((file) => grants.has(file)) : [];
      return store.update(editsFileOf(path), () => document && { path, granted, document });
    },

    async 'session.keepOpen'({ paths, current }) {
      for (const path of paths) grants.checkOpened(path);
      await Promise.all([
        store.update(SESSION_FILE, () => ({ paths, current })),
        current && paths.includes(current) ? noteRecent(current) : undefined,
      ]);
    },

    async 'session.restore'() {
      const { paths = [], current } = (await store.read(SESSION_FILE)) ?? {};
      return { files: await openPaths(context, paths), current };
    },

    async 'recent.list'() {
      const paths = await recentPaths();
      const present = await Promise.all(paths.map(isFile));
      return paths
        .filter((_, index) => present[index])
        .map((path) => ({
          name: basename(path),
          path,
          folder: isHeldPrivately(host, path) ? undefined : dirname(path),
        }));
    },

    async 'recent.open'({ path }) {
      if ((await recentPaths()).includes(path)) return openPaths(context, [path]);
      throw fileError('open', path, 'it is not one of the recent files');
    },

    'recent.clear': () => store.update(RECENT_FILE, () => undefined),
  };
}
