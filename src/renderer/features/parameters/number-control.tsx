import type { ReactNode } from 'react';
import type { NumberParameter, Range, Unit } from '../../../core/filters/parameter.ts';
import { formatNumber } from '../../base/controls/number-text.ts';
import { Slider } from '../../base/controls/slider.tsx';
import type { ControlProps } from './control.ts';

const SUFFIXES: Partial<Record<Unit, string>> = { px: ' px', degrees: '°', fraction: '%' };

/** Over this many pixels of travel, an even slider would have no room for the small lengths. */
const WIDE_TRAVEL = 100;

/** Drops the noise that binary fractions leave after a change of unit. */
const tidy = (value: number): number => Number(value.toPrecision(12));

export function NumberControl(props: ControlProps<NumberParameter>): ReactNode {
  const { parameter, name, value, sought, onPreview, onCommit } = props;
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
      sought={sought}
      format={format}
      onPreview={(amount) => onPreview(tidy(amount / factor))}
      onCommit={(amount) => onCommit(tidy(amount / factor), format(amount))}
    />
  );
}
