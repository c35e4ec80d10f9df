import { create } from 'zustand';
import type { SourceSize } from '../../core/document/placement.ts';
import type { Size } from '../../core/geometry.ts';
import { sourceSizeOf } from '../canvas/shown.ts';
import { host } from '../host/client.ts';
import type { Photo } from '../photos/store.ts';

/** Of the other pictures that documents read, by path. */
export const useSourceSizes = create<ReadonlyMap<string, Size>>(() => new Map());

const asked = new Set<string>();

async function learnSizeOf(path: string): Promise<void> {
  asked.add(path);
  // The canvas reads the same file, and reports whatever is wrong with it.
  const info = await host.call('files.describe', { path }).catch(() => undefined);
  if (info) useSourceSizes.setState((sizes) => new Map(sizes).set(path, info), true);
}

/** Asks the host about a picture that it does not know, and knows it once `useSourceSizes` changes. */
export function everySourceSizeOf(photo: Photo): SourceSize {
  const own = sourceSizeOf(photo);
  return (path) => {
    const size = own(path) ?? useSourceSizes.getState().get(path);
    if (!size && path && !asked.has(path)) void learnSizeOf(path);
    return size;
  };
}
