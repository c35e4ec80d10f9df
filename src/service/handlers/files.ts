import { dirname } from 'node:path';
import { isDocumentName } from '../../core/file-names.ts';
import { duskLandscape } from '../../core/sample/dusk-landscape.ts';
import { previewOf, shrinkPicture } from '../../engine/codecs/thumbnail.ts';
import { isTaken } from '../../engine/files/access.ts';
import { fingerprintOfPicture } from '../../engine/containers/fingerprint.ts';
import type { Context, Handlers } from '../context.ts';
import { missingFilesOf } from '../opening/link-files.ts';
import { openPaths, openUpload } from '../opening/open-files.ts';
import { mapConcurrently } from '../map-concurrently.ts';
import { makePrivateFolder } from '../storage/data-store.ts';

export function fileHandlers(context: Context): Handlers<'files' | 'sample'> {
  const { engine, host, store } = context;
  return {
    'files.choose': async () => openPaths(context, await host.chooseFiles()),
    'files.upload': ({ name, bytes }) => openUpload(context, name, bytes),
    'files.missing': ({ document }) => missingFilesOf(context, document),

    async 'files.reopen'({ files }) {
      const replaced = await mapConcurrently(files, async ({ path, fingerprint }) => {
        if (isDocumentName(path)) return [];
        return fingerprint === (await fingerprintOfPicture(path).catch(() => fingerprint))
          ? []
          : [path];
      });
      return openPaths(context, replaced.flat());
    },

    'sample.open': () =>
      store.inTurn('samples/Dusk.png', async (path) => {
        if (!(await isTaken(path))) {
          await makePrivateFolder(dirname(path));
          // At 8 bits, its smooth sky would break into bands under the first strong edit.
          await engine.export(duskLandscape(), path, { depth: 16 });
        }
        return openPaths(context, [path]);
      }),

    'files.describe': ({ path }) => engine.describe(path),
    'files.preview': ({ path }) => previewOf(path),
    'files.shrink': ({ path, longEdge }) => shrinkPicture(path, longEdge),
  };
}
