import type { Context, Handlers } from '../context.ts';
import { openPaths, openUpload } from '../open-files.ts';

export function fileHandlers(context: Context): Handlers<'files'> {
  return {
    'files.choose': async () => openPaths(context, await context.host.chooseFiles()),
    'files.upload': ({ name, bytes }) => openUpload(context, name, bytes),
  };
}
