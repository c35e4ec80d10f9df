import type { Context, Handlers } from '../context.ts';
import { openPaths } from '../opening/open-files.ts';
import { RECENT_FILE, SESSION_FILE } from '../storage/store-files.ts';

const MOST_RECENT_FILES = 12;

export function sessionHandlers(context: Context): Handlers<'session'> {
  const { edits, grants, store } = context;

  function noteRecent(path: string): Promise<void> {
    return store.update(RECENT_FILE, (recent) => ({
      paths: [...new Set([path, ...(recent?.paths ?? [])])].slice(0, MOST_RECENT_FILES),
    }));
  }

  return {
    async 'session.keepEdits'({ path, document }) {
      await edits.replace({ path, fingerprint: edits.fingerprintOf(path) }, document);
    },

    async 'session.keepOpen'({ paths, current, closed }) {
      const opened = [...grants.unlisted];
      await Promise.all([
        store.update(SESSION_FILE, (session) => {
          const listed = session?.paths ?? [];
          const leaving = new Set(closed ?? listed);
          const staying = listed.filter((path) => !leaving.has(path));
          return {
            paths: [...new Set([...paths, ...staying])],
            current: current ?? (closed && session?.current),
          };
        }),
        current && paths.includes(current) ? noteRecent(current) : undefined,
      ]);
      grants.markListed(opened);
    },

    'session.listed': async () => (await store.read(SESSION_FILE))?.paths ?? [],

    async 'session.restore'() {
      const { paths = [], current } = (await store.read(SESSION_FILE)) ?? {};
      return { paths, files: await openPaths(context, paths), current };
    },
  };
}
