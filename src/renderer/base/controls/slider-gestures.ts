import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type DOMAttributes,
  type KeyboardEvent,
  type PointerEvent,
} from 'react';
import type { Range } from '../../../core/filters/parameter.ts';
import { clamp } from '../../../core/geometry.ts';
import { openGesture, setDragging } from './gesture.ts';
import { roundToStep } from './number-text.ts';

/** How values lie along a track, whose positions run from 0 to 1. */
export interface Travel {
  readonly range: Range;
  /** 1 is even; above 1 gives more of the track to small values. */
  readonly exponent: number;
}

export function valueAt({ range: [min, max], exponent }: Travel, position: number): number {
  return min + (max - min) * clamp(position, 0, 1) ** exponent;
}

export function positionOf({ range: [min, max], exponent }: Travel, value: number): number {
  return clamp((value - min) / (max - min), 0, 1) ** (1 / exponent);
}

export interface SliderBehavior {
  readonly value: number;
  readonly travel: Travel;
  readonly step: number;
  /** Each value that a drag or a held key passes through. */
  readonly onPreview: (value: number) => void;
  /** Once a gesture, with the value that it ended on. */
  readonly onCommit: (value: number) => void;
}

/** A press this near the thumb, in CSS pixels, picks it up instead of making it jump. */
const GRAB_DISTANCE = 8;
/** A press that strays no further than this is a click. */
const CLICK_DISTANCE = 2;

const STEPS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** The default on macOS and Windows. */
const DOUBLE_CLICK_MILLISECONDS = 500;

/** Runs `settle` once no second click on `rail` can follow, unless the wait is aborted. */
function awaitSecondClick(rail: Element, settle: () => void): AbortController {
  const wait = new AbortController();
  const options = { signal: wait.signal, capture: true };
  const timer = setTimeout(settle, DOUBLE_CLICK_MILLISECONDS);
  wait.signal.addEventListener('abort', () => clearTimeout(timer));
  window.addEventListener('keydown', settle, options);
  window.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(rail) || settle(),
    options,
  );
  return wait;
}

/** A double click commits `resetTo`, and is one gesture with the jump that its first click made. */
export function useSliderGestures(
  behavior: SliderBehavior & { readonly resetTo: number },
): DOMAttributes<HTMLElement> {
  const { value, travel, step, resetTo, onPreview, onCommit } = behavior;
  const drag = useRef<{ left: number; width: number; pressed: number; dragged?: boolean }>(
    undefined,
  );
  const previewed = useRef<number>(undefined);
  const wait = useRef<AbortController>(undefined);
  const [isHeld, setHeld] = useState(false);

  function preview(next: number): void {
    if (next === (previewed.current ?? value)) return;
    previewed.current = next;
    openGesture(finish);
    onPreview(next);
  }

  function finish(): void {
    const last = previewed.current;
    wait.current?.abort();
    drag.current = undefined;
    previewed.current = undefined;
    if (last !== undefined) onCommit(last);
  }

  function onRelease({ currentTarget }: PointerEvent): void {
    setHeld(false);
    setDragging(false);
    if (drag.current?.dragged) return finish();
    drag.current = undefined;
    wait.current = awaitSecondClick(currentTarget, finish);
  }

  function onDoubleClick(): void {
    previewed.current = resetTo;
    finish();
  }

  function follow({ clientX }: { readonly clientX: number }): void {
    if (!drag.current) return;
    const { left, width, pressed } = drag.current;
    if (Math.abs(clientX - pressed) > CLICK_DISTANCE) drag.current.dragged = true;
    setDragging(drag.current.dragged ?? false);
    preview(roundToStep(valueAt(travel, (clientX - left) / width), step));
  }

  function onPointerMove(event: PointerEvent): void {
    // The docks measure themselves at every move that reaches the document, which forces a layout.
    if (drag.current) event.stopPropagation();
    follow(event);
  }

  // A `pointermove` is held back for the next repaint, by when its frame could have been rendered.
  const onRawMove = useEffectEvent(follow);
  useEffect(() => {
    if (!isHeld) return;
    const listener = (event: Event): void => onRawMove(event as MouseEvent);
    window.addEventListener('pointerrawupdate', listener);
    return () => window.removeEventListener('pointerrawupdate', listener);
  }, [isHeld]);

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    wait.current?.abort();
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const offset = event.clientX - (left + positionOf(travel, value) * width);
    const grabbed = Math.abs(offset) <= GRAB_DISTANCE;
    drag.current = { left: grabbed ? left + offset : left, width, pressed: event.clientX };
    setHeld(true);
    if (!grabbed) follow(event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = STEPS_BY_KEY[event.key];
    if (steps === undefined || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    const [min, max] = travel.range;
    const next = value + steps * step * (event.shiftKey ? 10 : 1);
    // A typed value may lie beyond the travel, and steps back from there.
    preview(roundToStep(clamp(next, Math.min(min, value), Math.max(max, value)), step));
  }

  return {
    onPointerDown,
    onPointerMove,
    onLostPointerCapture: onRelease,
    onDoubleClick,
    onKeyDown,
    onKeyUp: ({ key }) => {
      if (key in STEPS_BY_KEY) finish();
    },
    onBlur: finish,
  };
}
