import { useRef } from 'react';
import type { DOMAttributes, KeyboardEvent, PointerEvent } from 'react';
import { clamp } from '../../core/geometry.ts';
import { roundToStep } from './number-text.ts';
import { positionOf, valueAt } from './slider-travel.ts';
import type { Travel } from './slider-travel.ts';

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

export function useSliderGestures(behavior: SliderBehavior): DOMAttributes<HTMLElement> {
  const { value, travel, step, onPreview, onCommit } = behavior;
  const drag = useRef<{ left: number; width: number }>(undefined);
  const previewed = useRef<number>(undefined);

  function preview(next: number): void {
    if (next === (previewed.current ?? value)) return;
    previewed.current = next;
    onPreview(next);
  }

  function finish(): void {
    const last = previewed.current;
    drag.current = undefined;
    previewed.current = undefined;
    if (last !== undefined) onCommit(last);
  }

  function onPointerMove({ clientX }: PointerEvent): void {
    if (!drag.current) return;
    const { left, width } = drag.current;
    preview(roundToStep(valueAt(travel, (clientX - left) / width), step));
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const offset = event.clientX - (left + positionOf(travel, value) * width);
    const grabbed = Math.abs(offset) <= GRAB_DISTANCE;
    drag.current = { left: grabbed ? left + offset : left, width };
    if (!grabbed) onPointerMove(event);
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
    onLostPointerCapture: finish,
    onKeyDown,
    onKeyUp: ({ key }) => {
      if (key in STEPS_BY_KEY) finish();
    },
    onBlur: finish,
  };
}
