import { isDocumentName } from '../../core/file-names.ts';
import { previewOf, shrinkPicture } from '../../engine/codecs/thumbnail.ts';
import { fingerprintOfPicture } from '../../engine/containers/fingerprint.ts';
import type { Context, Handlers } from '../context.ts';
import { missingFilesOf } from '../link-files.ts';
import { openPaths, openUpload } from '../open-files.ts';
import { mapSomeAtOnce } from '../some-at-once.ts';

export function fileHandlers(context: Context): Handlers<'files'> {
  const { engine, grants, host } = context;
  return {
    'files.choose': async () => openPaths(context, await host.chooseFiles()),
    'files.upload': ({ name, bytes }) => openUpload(context, name, bytes),
    'files.missing': ({ document }) => missingFilesOf(context, document),

    async 'files.reopen'({ files }) {
      const replaced = await mapSomeAtOnce(files, async ({ path, fingerprint }) => {
        grants.checkOpened(path);
        if (isDocumentName(path)) return [];
        return fingerprint === (await fingerprintOfPicture(path).catch(() => fingerprint))
          ? []
          : [path];
      });
      return openPaths(context, replaced.flat());
    },

    'files.describe'({ path }) {
      grants.checkPath(path);
      return engine.describe(path);
    },

    'files.preview'({ path }) {
      grants.checkPath(path);
      return previewOf(path);
    },

    'files.shrink'({ path, longEdge }) {
      grants.checkPath(path);
      return shrinkPicture(path, longEdge);
    },
  };
}
