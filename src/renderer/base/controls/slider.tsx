import type { ReactNode } from 'react';
import type { Range } from '../../../core/filters/parameter.ts';
import { NumberField } from './number-field.tsx';
import { formatNumber } from './number-text.ts';
import { positionOf, useSliderGestures, type SliderBehavior } from './slider-gestures.ts';
import styles from './slider.module.css';

export interface SliderProps extends SliderBehavior {
  readonly label: string;
  /** The accessible name, where the label alone is ambiguous. */
  readonly name?: string;
  /** What can be typed; the travel by default. */
  readonly limits?: Range;
  /** Where the fill starts; the left end by default. */
  readonly origin?: number;
  /** What a double click restores. */
  readonly resetTo: number;
  /** CSS colours, left to right, shown in place of the fill. */
  readonly track?: readonly string[];
  readonly format?: (value: number) => string;
  /** Brings it into view, with the focus. */
  readonly wantsFocus?: boolean;
}

const percent = (position: number): string => `${position * 100}%`;

function reveal(rail: HTMLElement | null): void {
  rail?.focus({ preventScroll: true, focusVisible: true });
  rail?.scrollIntoView({ block: 'center' });
}

export function Slider(props: SliderProps): ReactNode {
  const { label, name = label, value, travel, step, track, resetTo, onCommit } = props;
  const { limits = travel.range, format = (shown) => formatNumber(shown, step) } = props;
  const gestures = useSliderGestures(props);
  const position = positionOf(travel, value);
  const origin = positionOf(travel, props.origin ?? travel.range[0]);
  const reset = (): void => onCommit(resetTo);

  return (
    <div className={styles.slider}>
      <span className={styles.label} onDoubleClick={reset}>
        {label}
      </span>
      <NumberField
        quiet
        label={`${name} value`}
        value={value}
        range={limits}
        step={step}
        format={format}
        onCommit={onCommit}
      />
      <div
        ref={props.wantsFocus ? reveal : undefined}
        className={styles.rail}
        role="slider"
        tabIndex={0}
        aria-label={name}
        aria-valuemin={Math.min(travel.range[0], value)}
        aria-valuemax={Math.max(travel.range[1], value)}
        aria-valuenow={value}
        aria-valuetext={format(value)}
        {...gestures}
      >
        {origin > 0 && origin < 1 && (
          <div className={styles.notch} style={{ left: percent(origin) }} />
        )}
        <div
          className={styles.track}
          data-colored={track && ''}
          style={track && { background: `linear-gradient(to right, ${track.join()})` }}
        />
        {!track && (
          <div
            className={styles.fill}
            data-from-end={origin === 0}
            style={{
              left: percent(Math.min(origin, position)),
              width: percent(Math.abs(position - origin)),
            }}
          />
        )}
        <div className={styles.thumb} style={{ left: percent(position) }} />
      </div>
    </div>
  );
}
