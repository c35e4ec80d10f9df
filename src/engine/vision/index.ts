import { createHash } from 'node:crypto';
import { bytesOf } from '../../core/pixels.ts';
import type { Pixels } from '../../core/pixels.ts';
import type { Vision } from '../../core/vision.ts';
import { WorkerModule } from '../workers/worker-module.ts';

const worker = new WorkerModule<typeof import('./worker.ts')>('./worker', import.meta.url);

/** The editor and a filter ask about the same picture at the same time, and share the answer. */
function sharing<Found>(find: (pixels: Pixels) => Promise<Found>): typeof find {
  let last: { key: string; found: Promise<Found> } | undefined;
  return (pixels) => {
    const key = `${pixels.width} ${createHash('sha1').update(bytesOf(pixels.data)).digest('hex')}`;
    if (last?.key !== key) {
      last = { key, found: find(pixels) };
      last.found.catch(() => (last = undefined));
    }
    return last.found;
  };
}

export const vision: Vision = {
  faces: sharing((pixels) => worker.call('findFaces', [pixels])),
  pages: sharing((pixels) => worker.call('findPages', [pixels])),
};
