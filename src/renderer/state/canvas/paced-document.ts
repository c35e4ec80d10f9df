import { useSyncExternalStore } from 'react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { useGesture } from '../../base/controls/gesture.ts';
import { isMidGesture } from '../photos/editing.ts';
import { currentPhoto, usePhotos } from '../photos/store.ts';

/** However slow the frames are, a control follows the pointer 25 times a second. */
const PATIENCE_MILLISECONDS = 40;

const listeners = new Set<() => void>();

/** Lets the controls catch up with a drag, in the same repaint as the frame that has just come. */
export function releasePacedDocument(): void {
  for (const listener of listeners) listener();
}

function subscribe(notify: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => {
    clearTimeout(timer);
    timer = undefined;
    notify();
  };
  const unsubscribe = usePhotos.subscribe((state) => {
    const photo = currentPhoto(state);
    // Anything but a drag is shown at once: it may add a handle, or build on the value shown.
    const isPaced = useGesture.getState().isDragging && photo && isMidGesture(photo);
    if (isPaced) timer ??= setTimeout(release, PATIENCE_MILLISECONDS);
    else release();
  });
  listeners.add(release);
  return () => {
    clearTimeout(timer);
    unsubscribe();
    listeners.delete(release);
  };
}

/**
 * The current photo's document, which during a drag changes once a frame rather than at every move.
 * Where the engine and the window share a few cores, a repaint between frames delays the frame.
 */
export function usePacedDocument(): TintypeDocument | undefined {
  return useSyncExternalStore(subscribe, () => currentPhoto()?.document);
}
