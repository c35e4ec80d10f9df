import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { Range } from '../../../core/filters/parameter.ts';
import type { Point } from '../../../core/geometry.ts';
import { ARROWS } from './gesture.ts';
import styles from './handle.module.css';

interface HandleProps {
  readonly name: string;
  /** Fractions of its surface, from the bottom left. */
  readonly place: Point;
  readonly value: number;
  readonly range: Range;
  /** What a screen reader says, where one number does not tell it all. */
  readonly valueText?: string;
  readonly color?: string;
  readonly selected?: boolean;
  readonly onSelect?: () => void;
  readonly onGrab: (event: PointerEvent) => void;
  /** Steps to the right and upwards, ten at a time with Shift. */
  readonly onNudge: (steps: Point) => void;
  /** A double click or Delete, which removes the handle or puts it back. */
  readonly onClear: () => void;
}

/** A knob on a surface that `useSurfaceGestures` drives. */
export function Handle(props: HandleProps): ReactNode {
  const { name, place, value, range, valueText, color, selected } = props;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.metaKey || event.ctrlKey) return;
    const direction = ARROWS[event.key];
    const steps = event.shiftKey ? 10 : 1;
    if (direction) props.onNudge([steps * direction[0], -steps * direction[1]]);
    else if (event.key === 'Delete' || event.key === 'Backspace') props.onClear();
    else return;
    event.preventDefault();
  }

  return (
    <div
      className={styles.handle}
      style={{ left: `${100 * place[0]}%`, bottom: `${100 * place[1]}%`, background: color }}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-valuemin={range[0]}
      aria-valuemax={range[1]}
      aria-valuenow={value}
      aria-valuetext={valueText}
      data-selected={selected || undefined}
      onFocus={props.onSelect}
      onPointerDown={(event) => event.button === 0 && props.onGrab(event)}
      onDoubleClick={props.onClear}
      onKeyDown={onKeyDown}
    />
  );
}
