import { useEffect, useId, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../../core/geometry.ts';
import styles from './list-box.module.css';

interface ListBoxProps {
  readonly label: string;
  /** The contents of each row. */
  readonly rows: readonly ReactNode[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** A scrolling list that takes one tab stop, and whose selection follows the arrow keys. */
export function ListBox({ label, rows, selected, onSelect }: ListBoxProps): ReactNode {
  const id = useId();
  useEffect(() => {
    document.getElementById(`${id}-${selected}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, selected]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move === undefined) return;
    event.preventDefault();
    onSelect(clamp(selected + move, 0, rows.length - 1));
  }

  return (
    <div
      className={styles.list}
      role="listbox"
      aria-label={label}
      aria-activedescendant={`${id}-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === selected}
          onClick={() => onSelect(index)}
        >
          {row}
        </div>
      ))}
    </div>
  );
}
