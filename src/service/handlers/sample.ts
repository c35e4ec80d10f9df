import { dirname } from 'node:path';
import { duskLandscape } from '../../core/sample/dusk-landscape.ts';
import { isTaken } from '../../engine/files/access.ts';
import type { Context, Handlers } from '../context.ts';
import { openPaths } from '../opening/open-files.ts';
import { makePrivateFolder } from '../storage/data-store.ts';

export function sampleHandlers(context: Context): Handlers<'sample'> {
  return {
    'sample.open': () =>
      context.store.inTurn('samples/Dusk.png', async (path) => {
        if (!(await isTaken(path))) {
          await makePrivateFolder(dirname(path));
          // At 8 bits, its smooth sky would break into bands under the first strong edit.
          await context.engine.export(duskLandscape(), path, { depth: 16 });
        }
        return openPaths(context, [path]);
      }),
  };
}
