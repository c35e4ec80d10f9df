import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Range } from '../../../core/filters/parameter.ts';
import { clamp } from '../../../core/geometry.ts';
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
  const input = useRef<HTMLInputElement>(null);
  const entered = parseNumber(typed ?? '', { range, step });
  const shown = format?.(value) ?? formatNumber(value, step);

  // What is typed next replaces a settled value, and is never tacked on to it.
  useLayoutEffect(() => {
    if (typed === undefined && document.activeElement === input.current) input.current?.select();
  }, [typed, shown]);

  function commit(next: number | undefined): void {
    setTyped(undefined);
    if (next !== undefined) onCommit(clamp(next, ...range));
  }

  /** Gives the keyboard back to the shortcuts. A dialog has none, so there the field keeps it. */
  function leave(next: number | undefined): void {
    // At once, or losing the focus would commit what was typed.
    flushSync(() => commit(next));
    if (!input.current?.closest('[role="dialog"]')) input.current?.blur();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') leave(entered);
    else if (event.key === 'Escape') leave(undefined);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const steps = (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1);
      commit(roundToStep((entered ?? value) + steps * step, step));
    } else return;
    event.preventDefault();
  }

  return (
    <input
      ref={input}
      className={styles.number}
      data-quiet={quiet || undefined}
      data-settled={typed === undefined || undefined}
      aria-label={label}
      inputMode="decimal"
      spellCheck={false}
      value={typed ?? shown}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => commit(entered)}
      onKeyDown={onKeyDown}
    />
  );
}
