// One gesture is under way at a time: a drag, a stroke or a held arrow key. Whatever else would
// change the photo ends it first, so that the two never share an undo step.

let finishOpenGesture: (() => void) | undefined;

/** `finish` does what letting go would, and must do nothing once the gesture is over. */
export function openGesture(finish: () => void): void {
  finishOpenGesture = finish;
}

/** Lets go for the user. The rest of the drag does nothing. */
export function endGesture(): void {
  const finish = finishOpenGesture;
  finishOpenGesture = undefined;
  finish?.();
}
