import { useRef, type ComponentProps, type PointerEvent } from 'react';
import type { Point } from '../../../core/geometry.ts';
import { openGesture, setDragging } from './gesture.ts';

export interface Editing<Value> {
  /** Each value that a drag or a held key passes through. */
  readonly onPreview: (value: Value) => void;
  /** Once a gesture, with the value that it ended on. */
  readonly onCommit: (value: Value) => void;
}

/** Places on a surface are fractions of it, from the bottom left as on a graph. */
export interface SurfaceGestures<Value> {
  /** For the element that holds the handles. */
  readonly surface: ComponentProps<'div'>;
  readonly placeOf: (event: PointerEvent) => Point;
  /** Follows the pointer until it is released. A handle `heldAt` a place does not jump to it. */
  readonly drag: (event: PointerEvent, valueAt: (place: Point) => Value, heldAt?: Point) => void;
  /** For a key, whose release ends the gesture. */
  readonly preview: (value: Value) => void;
  /** Waits a frame, since the handle may be new. */
  readonly focusHandle: (index: number) => void;
}

/** Turns drags and keys on a surface of handles into previews, and one commit a gesture. */
export function useSurfaceGestures<Value>(editing: Editing<Value>): SurfaceGestures<Value> {
  const element = useRef<HTMLDivElement>(null);
  const follow = useRef<(event: PointerEvent) => void>(undefined);
  const previewed = useRef<Value>(undefined);

  function placeOf({ clientX, clientY }: PointerEvent): Point {
    const box = element.current?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
    return [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
  }

  function preview(value: Value): void {
    previewed.current = value;
    openGesture(release);
    editing.onPreview(value);
  }

  function finish(): void {
    const last = previewed.current;
    if (follow.current || last === undefined) return;
    previewed.current = undefined;
    editing.onCommit(last);
  }

  function release(): void {
    setDragging(false);
    follow.current = undefined;
    finish();
  }

  return {
    placeOf,
    preview,

    drag(event, valueAt, heldAt) {
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      const pressed = placeOf(event);
      const [x, y] = heldAt ?? pressed;
      follow.current = (move) => {
        const [toX, toY] = placeOf(move);
        preview(valueAt([x + toX - pressed[0], y + toY - pressed[1]]));
      };
      if (!heldAt) follow.current(event);
    },

    focusHandle(index) {
      requestAnimationFrame(() =>
        element.current?.querySelectorAll<HTMLElement>('[role="slider"]')[index]?.focus(),
      );
    },

    surface: {
      ref: element,
      onPointerMove(event) {
        if (follow.current) setDragging(true);
        follow.current?.(event);
      },
      onLostPointerCapture: release,
      onKeyUp: finish,
      onBlur: finish,
    },
  };
}
