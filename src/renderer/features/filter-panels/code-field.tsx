import type { ReactNode } from 'react';
import { NumberField } from '../../base/controls/number-field.tsx';
import { codeOf, WHITE_CODE } from './tone-codes.ts';

interface CodeFieldProps {
  readonly label: string;
  /** From 0 to 1. */
  readonly value: number;
  readonly onCommit: (value: number) => void;
}

export function CodeField({ label, value, onCommit }: CodeFieldProps): ReactNode {
  return (
    <NumberField
      label={label}
      value={codeOf(value)}
      range={[0, WHITE_CODE]}
      step={1}
      onCommit={(code) => onCommit(code / WHITE_CODE)}
    />
  );
}
