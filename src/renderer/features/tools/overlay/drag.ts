import {
  useRef,
  type DOMAttributes,
  type KeyboardEvent,
  type PointerEvent as ReactPointerEvent,
} from 'react';
import type { Point } from '../../../../core/geometry.ts';
import { ARROWS, openGesture, setDragging } from '../../../base/controls/gesture.ts';
import { commitEdit, previewEdit, type Edit } from '../../../state/photos/editing.ts';

/** Where a press lies in an element that fills the overlay layer. */
export function positionOf({ currentTarget, clientX, clientY }: ReactPointerEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Follows the pointer from a press to its release. Offsets are CSS pixels from the press. */
export function followDrag(
  press: ReactPointerEvent,
  onMove: (offset: Point) => void,
  onEnd: () => void,
): void {
  const { clientX, clientY, pointerId } = press;
  const drag = new AbortController();
  const options = { signal: drag.signal };
  function follow(move: PointerEvent): void {
    setDragging(true);
    onMove([move.clientX - clientX, move.clientY - clientY]);
  }
  press.currentTarget.setPointerCapture(pointerId);
  drag.signal.addEventListener('abort', () => setDragging(false));
  drag.signal.addEventListener('abort', onEnd);
  openGesture(() => drag.abort());
  // On the window, so that the drag still ends if its element has gone.
  window.addEventListener('pointerup', () => drag.abort(), options);
  window.addEventListener('pointercancel', () => drag.abort(), options);
  window.addEventListener('pointermove', follow, options);
}

/** Records what has been previewed. */
export function commitPreview(label: string): void {
  commitEdit(label, (document) => document);
}

/**
 * Makes an element one that the pointer drags and the arrow keys nudge, each as one undo step.
 * `editFor` is kept from the start of a gesture, and is given the whole offset since then.
 */
export function useGrip(
  label: string,
  editFor: (offset: Point) => Edit,
  dragEditFor: typeof editFor = editFor,
): DOMAttributes<Element> {
  const nudge = useRef<{ editFor: typeof editFor; offset: Point }>(undefined);

  function endNudge(): void {
    if (nudge.current) commitPreview(label);
    nudge.current = undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    const held = (nudge.current ??= { editFor, offset: [0, 0] });
    const pixels = event.shiftKey ? 10 : 1;
    held.offset = [held.offset[0] + arrow[0] * pixels, held.offset[1] + arrow[1] * pixels];
    openGesture(endNudge);
    previewEdit(held.editFor(held.offset));
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      followDrag(
        event,
        (offset) => previewEdit(dragEditFor(offset)),
        () => commitPreview(label),
      );
    },
    onKeyDown,
    onKeyUp: ({ key }) => key in ARROWS && endNudge(),
    onBlur: endNudge,
  };
}
