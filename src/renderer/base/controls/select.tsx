import { ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './field.module.css';
import type { ChoiceProps } from './option.ts';

/** A native select, so that a Mac shows its own menu. */
export function Select<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <span className={styles.select}>
      <select
        className={styles.box}
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronsUpDown />
    </span>
  );
}
