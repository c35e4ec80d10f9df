import type { DragEvent } from 'react';
import { create } from 'zustand';
import type { Entry } from './entry.ts';

/** A drag's own data cannot be read until it is dropped, and targets need it sooner. */
export const useDraggedEntry = create<{ readonly entry?: Entry }>(() => ({}));

export function startDragging({ dataTransfer, currentTarget }: DragEvent, entry: Entry): void {
  dataTransfer.setData('application/x-tintype-filter', entry.key);
  dataTransfer.effectAllowed = 'copy';
  const picture = currentTarget.querySelector('img');
  const [x, y] = picture ? [picture.clientWidth / 2, picture.clientHeight / 2] : [0, 0];
  dataTransfer.setDragImage(currentTarget, x, y);
  useDraggedEntry.setState({ entry });
}

export function stopDragging(): void {
  useDraggedEntry.setState({ entry: undefined });
}
