import type { ReactNode } from 'react';
import {
  number,
  type NumberParameter,
  type PointParameter,
  type Range,
  type Unit,
} from '../../../core/filters/parameter.ts';
import type { Point } from '../../../core/geometry.ts';
import { formatNumber } from '../../base/controls/number-text.ts';
import { Slider } from '../../base/controls/slider.tsx';
import type { ControlProps } from './control.ts';

const SUFFIXES: Partial<Record<Unit, string>> = { px: ' px', degrees: '°', fraction: '%' };

/** Over this many pixels of travel, an even slider would have no room for the small lengths. */
const WIDE_TRAVEL = 100;

/** Drops the noise that binary fractions leave after a change of unit. */
const tidy = (value: number): number => Number(value.toPrecision(12));

export function NumberControl(props: ControlProps<NumberParameter>): ReactNode {
  const { parameter, name, value, wantsFocus, onPreview, onCommit } = props;
  const { label, unit, slider, range, neutral, track } = parameter;
  const factor = unit === 'fraction' ? 100 : 1;
  const shown = (stored: number): number => tidy(stored * factor);
  const shownRange = ([min, max]: Range): Range => [shown(min), shown(max)];
  const step = shown(parameter.step);
  const wide = unit === 'px' && slider[0] >= 0 && slider[1] >= WIDE_TRAVEL;
  const format = (amount: number): string =>
    formatNumber(amount, step, slider[0] < 0) + ((unit && SUFFIXES[unit]) ?? '');

  return (
    <Slider
      label={label}
      name={name}
      value={shown(value)}
      travel={{ range: shownRange(slider), exponent: wide ? 2.5 : 1 }}
      limits={shownRange(range)}
      step={step}
      origin={shown(neutral ?? Math.max(0, slider[0]))}
      resetTo={shown(parameter.default)}
      track={track}
      wantsFocus={wantsFocus}
      format={format}
      onPreview={(amount) => onPreview(tidy(amount / factor))}
      onCommit={(amount) => onCommit(tidy(amount / factor), format(amount))}
    />
  );
}

const AXES = ['X', 'Y'] as const;

const COORDINATE = { slider: [0, 1], range: [-10, 10], step: 0.001, unit: 'fraction' } as const;

export function PointControl(props: ControlProps<PointParameter>): ReactNode {
  const { parameter, name, value, onPreview, onCommit } = props;
  return ([0, 1] as const).map((index) => {
    const axis = AXES[index];
    const moved = (to: number): Point => (index === 0 ? [to, value[1]] : [value[0], to]);
    const label = `${parameter.label} ${axis}`;
    return (
      <NumberControl
        key={axis}
        parameter={number({ ...COORDINATE, label, neutral: parameter.default[index] })}
        name={`${name} ${axis}`}
        value={value[index]}
        onPreview={(to) => onPreview(moved(to))}
        onCommit={(to, text) => onCommit(moved(to), `${axis} ${text}`)}
      />
    );
  });
}
