import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { ChoiceProps } from './option.ts';
import styles from './segmented-control.module.css';

export function SegmentedControl<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <RadioGroup.Root
      className={styles.group}
      aria-label={label}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      {options.map((option) => (
        <RadioGroup.Item key={option.value} className={styles.segment} value={option.value}>
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
