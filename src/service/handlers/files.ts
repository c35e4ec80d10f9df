import { isDocumentName } from '../../core/file-names.ts';
import { previewOf, shrinkPicture } from '../../engine/codecs/thumbnail.ts';
import { fingerprintOfPicture } from '../../engine/containers/fingerprint.ts';
import type { Context, Handlers } from '../context.ts';
import { missingFilesOf } from '../opening/link-files.ts';
import { openPaths, openUpload } from '../opening/open-files.ts';
import { mapSomeAtOnce } from '../map-concurrently.ts';

export function fileHandlers(context: Context): Handlers<'files'> {
  const { engine, host } = context;
  return {
    'files.choose': async () => openPaths(context, await host.chooseFiles()),
    'files.upload': ({ name, bytes }) => openUpload(context, name, bytes),
    'files.missing': ({ document }) => missingFilesOf(context, document),

    async 'files.reopen'({ files }) {
      const replaced = await mapSomeAtOnce(files, async ({ path, fingerprint }) => {
        if (isDocumentName(path)) return [];
        return fingerprint === (await fingerprintOfPicture(path).catch(() => fingerprint))
          ? []
          : [path];
      });
      return openPaths(context, replaced.flat());
    },
    'files.describe': ({ path }) => engine.describe(path),
    'files.preview': ({ path }) => previewOf(path),
    'files.shrink': ({ path, longEdge }) => shrinkPicture(path, longEdge),
  };
}
