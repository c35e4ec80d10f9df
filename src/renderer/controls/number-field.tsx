import { useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Range } from '../../core/filters/parameter.ts';
import { clamp } from '../../core/geometry.ts';
import styles from './field.module.css';
import { formatNumber, parseNumber, roundToStep } from './number-text.ts';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly range: Range;
  readonly step: number;
  readonly format?: (value: number) => string;
  /** Looks like plain text until it is pointed at. */
  readonly quiet?: boolean;
  readonly onCommit: (value: number) => void;
}

export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, value, range, step, format, quiet, onCommit } = props;
  const [typed, setTyped] = useState<string>();

  function commit(next: number | undefined): void {
    setTyped(undefined);
    if (next !== undefined) onCommit(clamp(next, ...range));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const entered = parseNumber(typed ?? '');
    if (event.key === 'Enter') commit(entered);
    else if (event.key === 'Escape') setTyped(undefined);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const steps = (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1);
      commit(roundToStep((entered ?? value) + steps * step, step));
    } else return;
    event.preventDefault();
  }

  return (
    <input
      className={styles.number}
      data-quiet={quiet || undefined}
      data-settled={typed === undefined || undefined}
      aria-label={label}
      inputMode="decimal"
      spellCheck={false}
      value={typed ?? format?.(value) ?? formatNumber(value, step)}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => commit(parseNumber(typed ?? ''))}
      onKeyDown={onKeyDown}
    />
  );
}
