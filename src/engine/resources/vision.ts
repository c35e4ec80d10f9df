import { FACES, PAGES } from '../../core/filters/resource-kinds.ts';
import { WorkerModule } from '../workers/worker-module.ts';
import { defineProvider } from './provider.ts';

const vision = new WorkerModule<typeof import('../vision/worker.ts')>(
  '../vision/worker',
  import.meta.url,
);

export const faces = defineProvider({
  kind: FACES,
  storedVersion: 1,
  make: async ({ picture }) => vision.call('findFaces', [await picture.pixels()]),
});

export const pages = defineProvider({
  kind: PAGES,
  storedVersion: 1,
  make: async ({ picture }) => vision.call('findPages', [await picture.pixels()]),
});
