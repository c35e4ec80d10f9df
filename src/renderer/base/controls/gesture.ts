// One gesture is under way at a time: a drag, a stroke or a held arrow key. Whatever else would
// change the photo ends it first, so that the two never share an undo step.

import { create } from 'zustand';
import type { Point } from '../../../core/geometry.ts';

interface Gesture {
  readonly finish?: () => void;
  /** From a pointer's first move until its release. */
  readonly isDragging: boolean;
}

export const useGesture = create<Gesture>(() => ({ isDragging: false }));

export function setDragging(isDragging: boolean): void {
  useGesture.setState({ isDragging });
}

/** `finish` does what letting go would, and must do nothing once the gesture is over. */
export function openGesture(finish: () => void): void {
  useGesture.setState({ finish });
}

/** Lets go for the user. The rest of the drag does nothing. */
export function endGesture(): void {
  const { finish } = useGesture.getState();
  useGesture.setState({ finish: undefined, isDragging: false });
  finish?.();
}

/** The way that each arrow key points on the screen. */
export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
